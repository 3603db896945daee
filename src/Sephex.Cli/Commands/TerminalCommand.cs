using System.CommandLine;
using Sephex.Cli.Output;

namespace Sephex.Cli.Commands;

/// <summary>A command of the tool. It is made anew for each run, and leaves its failures to the application.</summary>
internal abstract class TerminalCommand : Command
{
    protected TerminalCommand(Terminal terminal, string name, string description)
        : base(name, description)
    {
        Terminal = terminal;
        Files = new FilesInUse(terminal);
        SetAction(parsed => (int)Run(parsed));
    }

    protected Terminal Terminal { get; }

    protected FilesInUse Files { get; }

    protected abstract ExitCode Run(ParseResult parsed);
}
