using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats;

namespace Sephex.Cli.Commands;

internal sealed class ExampleCommand : TerminalCommand
{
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
        : base(terminal, "example", "Lists the built-in examples, or prints one")
    {
        Add(name);
        Add(output);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        string? path = parsed.GetValue(output);
        if (parsed.GetValue(name) is string example)
        {
            Write(example, path ?? OutputFile.StandardOutput);
            return ExitCode.Done;
        }

        if (path is not null)
        {
            string[] names = [.. Examples.Names.Select(known => $"'{known}'")];
            string remedy = $"Use one of {string.Join(", ", names[..^1])} or {names[^1]}";
            throw new UsageException(null, "--output needs the name of an example", remedy);
        }

        PrintList();
        return ExitCode.Done;
    }

    private void Write(string example, string path)
    {
        string text = Examples.TextOf(example);
        OutputFile file = Files.Claim(path);
        if (ProblemOutput.IsWorkbook(file))
        {
            file.Write(stream => ProblemFile.WriteWorkbook(ProblemFile.Parse(text), stream));
        }
        else
        {
            file.WriteText(text);
        }
    }

    private void PrintList()
    {
        Terminal.Print("Save one with `sephex example NAME --output plant.yaml`, then run `sephex solve plant.yaml`.");
        Terminal.Print();
        Terminal.Print("Examples");
        int width = Examples.Names.Max(example => example.Length);
        foreach (string example in Examples.Names)
        {
            Terminal.Print($"  {example.PadRight(width)}  {Examples.TitleOf(example)}");
        }
    }
}
