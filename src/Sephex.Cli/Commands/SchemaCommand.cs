using System.CommandLine;
using Sephex.Cli.Output;
using Sephex.Formats;

namespace Sephex.Cli.Commands;

internal sealed class SchemaCommand(Terminal terminal)
    : TerminalCommand(terminal, "schema", "Prints the JSON Schema of the problem file, for editors")
{
    protected override ExitCode Run(ParseResult parsed)
    {
        Terminal.Output.Write(ProblemFile.Schema);
        return ExitCode.Done;
    }
}
