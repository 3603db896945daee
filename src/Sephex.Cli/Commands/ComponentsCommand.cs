using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Problems;
using Sephex.Thermodynamics;

namespace Sephex.Cli.Commands;

internal sealed class ComponentsCommand : TerminalCommand
{
    private readonly Argument<string[]> words = new("TEXT")
    {
        Description = "A name or a part of one, a formula or a CAS number; without it, all are listed",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public ComponentsCommand(Terminal terminal)
        : base(terminal, "components", "Searches the built-in library of components") => Add(words);

    protected override ExitCode Run(ParseResult parsed)
    {
        string text = string.Join(' ', parsed.GetValue(words) ?? []);
        IReadOnlyList<Component> found = BuiltInComponents.Search(text);

        // What no search finds is no name either, and asking for it tells the nearest ones.
        Terminal.Summary.WriteComponents(found.Count > 0 ? found : [BuiltInComponents.Get(text)]);
        return ExitCode.Done;
    }
}
