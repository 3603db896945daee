using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Sephex.Cli.Commands;
using Sephex.Cli.Output;

namespace Sephex.Cli;

/// <summary>Parses the command line and runs one command. It never throws.</summary>
internal static class Application
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            ExitCode code = Dispatch(arguments, terminal);
            terminal.Output.Flush();
            return (int)code;
        }
        catch (Exception error)
        {
            return (int)new FailureMessage(terminal).Tell(error);
        }
    }

    private static Command CreateRoot(Terminal terminal) =>
        new("sephex", "Finds the cheapest separation network and heat exchanger network together.")
        {
            new ServeCommand(terminal),
            new SolveCommand(terminal),
            new CheckCommand(terminal),
            new VerifyCommand(terminal),
            new ExportCommand(terminal),
            new TargetsCommand(terminal),
            new RateCommand(terminal),
            new RetrofitCommand(terminal),
            new ImportCommand(terminal),
            new SweepCommand(terminal),
            new ComponentsCommand(terminal),
            new EquilibriumCommand(terminal),
            new ExampleCommand(terminal),
            new SchemaCommand(terminal),
            new HelpOption(),
            new VersionOption(),
        };

    private static ExitCode Dispatch(string[] arguments, Terminal terminal)
    {
        if (arguments.Length == 0)
        {
            Dispatch(["--help"], terminal);
            return ExitCode.BadInput;
        }

        // Without response files, a name that starts with @ is a name.
        ParserConfiguration parsing = new() { ResponseFileTokenReplacer = null };
        ParseResult parsed = CreateRoot(terminal).Parse(arguments, parsing);
        if (parsed.Action is ParseErrorAction)
        {
            TellBadUsage(parsed, terminal);
            return ExitCode.BadInput;
        }

        InvocationConfiguration invocation = new()
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        return (ExitCode)parsed.Invoke(invocation);
    }

    private static void TellBadUsage(ParseResult parsed, Terminal terminal)
    {
        foreach (ParseError error in parsed.Errors)
        {
            terminal.Say($"error: {error.Message}");
        }

        Command command = parsed.CommandResult.Command;
        bool isRoot = command == parsed.RootCommandResult.Command;
        terminal.Say(isRoot ? "See `sephex --help`." : $"See `sephex {command.Name} --help`.");
    }
}
