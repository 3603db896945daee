using System.CommandLine;
using System.Reflection;
using Sephex.Cli.Output;
using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Reports.Summaries;
using Sephex.Text;

namespace Sephex.Cli.Commands;

internal sealed class ExampleCommand : Command
{
    private const string Folder = "examples/";

    private readonly Terminal terminal;
    private readonly Argument<string?> name = new("NAME")
    {
        Description = "The example to print; without it, all are listed",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "PATH",
        Description = "Writes the example to X.yaml, or to X.xlsx as a workbook to fill in",
    };

    public ExampleCommand(Terminal terminal)
        : base("example", "Lists the built-in examples, or prints one")
    {
        this.terminal = terminal;
        Add(name);
        Add(output);
        SetAction(parsed => (int)Run(parsed));
    }

    public static IReadOnlyList<string> Names =>
        [
            .. Examples
                .GetManifestResourceNames()
                .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
                .Select(name => name[Folder.Length..])
                .Order(StringComparer.Ordinal),
        ];

    private static Assembly Examples => typeof(ExampleCommand).Assembly;

    public static string TextOf(string example)
    {
        using Stream resource = Examples.GetManifestResourceStream(Folder + example)
            ?? throw new InvalidInputException(
                null,
                $"there is no example {Wording.Quote(example)}",
                Wording.Suggest(example, [.. Names])
            );
        using StreamReader reader = new(resource);
        return reader.ReadToEnd();
    }

    private ExitCode Run(ParseResult parsed)
    {
        if (parsed.GetValue(name) is string example)
        {
            string text = TextOf(example);
            ProblemOutput.Write(OutputFile.Claim(terminal, parsed.GetValue(output) ?? "-", [])!, text, () =>
                ProblemDocument.Parse(text, example).Load().Problem
            );
            return ExitCode.Done;
        }

        if (parsed.GetValue(output) is not null)
        {
            throw new InvalidInputException(
                null,
                "--output needs the name of an example",
                Wording.Suggest("", [.. Names])
            );
        }

        static string TitleOf(string example) =>
            (ProblemDocument.Parse(TextOf(example), example).Root["name"] as ScalarNode)?.Text ?? "";
        terminal.Print("Save one with `sephex example NAME --output plant.yaml`, then run `sephex solve plant.yaml`.");
        new SummaryWriter(terminal.Output).PrintTable(
            "Examples",
            ["", ""],
            Names.Select(example => new[] { example, TitleOf(example) })
        );
        return ExitCode.Done;
    }
}
