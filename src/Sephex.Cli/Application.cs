using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Sephex.Cli.Commands;
using Sephex.Cli.Output;
using Sephex.Problems;
using Sephex.Synthesis;
using Sephex.Text;

namespace Sephex.Cli;

/// <summary>What the process ends with.</summary>
internal enum ExitCode
{
    Done = 0,
    Failed = 1,
    BadInput = 2,
    NoNetwork = 3,
    LimitReached = 4,
}

/// <summary>Parses the command line, runs one command, and turns every failure into a message and an exit code.</summary>
internal static class Application
{
    private const int MostFaults = 100;

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            int code = Dispatch(arguments, terminal);
            terminal.Output.Flush();
            return code;
        }
        catch (InvalidInputException error)
        {
            foreach (Fault fault in error.Faults.Take(MostFaults))
            {
                terminal.Say($"error: {fault}");
            }

            if (error.Faults.Count > 1)
            {
                terminal.Say(
                    $"{Wording.Count(error.Faults.Count, "fault")}{(error.Faults.Count > MostFaults ? $"; the first {MostFaults} are shown" : "")}."
                );
            }

            return (int)ExitCode.BadInput;
        }
        catch (NoNetworkException error)
        {
            terminal.Say("No network exists:");
            foreach (string cause in error.Causes)
            {
                terminal.Say($"  {cause}.");
            }

            return (int)ExitCode.NoNetwork;
        }
        catch (Exception error)
        {
            (ExitCode code, string message) = error switch
            {
                LimitReachedException => (ExitCode.LimitReached, error.Message),
                OperationCanceledException => (ExitCode.LimitReached, "Stopped before there was a result."),
                OutOfMemoryException => (
                    ExitCode.LimitReached,
                    "Memory ran out. Give fewer components, separator types or streams."
                ),
                _ => (ExitCode.Failed, $"Internal fault: {error.GetBaseException().Message}"),
            };
            terminal.Say($"error: {message}");
            return (int)code;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        Command root = new("sephex", "Finds the cheapest separation network and heat exchanger network together.")
        {
            new SolveCommand(terminal),
            new CheckCommand(terminal),
            new VerifyCommand(terminal),
            new ExportCommand(terminal),
            new TargetsCommand(terminal),
            new ImportCommand(terminal),
            new SweepCommand(terminal),
            new ExampleCommand(terminal),
            new SchemaCommand(terminal),
            new HelpOption(),
            new VersionOption(),
        };

        // Without response files, a name that starts with @ is a name.
        ParseResult parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is ParseErrorAction)
        {
            foreach (ParseError error in parsed.Errors)
            {
                terminal.Say($"error: {error.Message}");
            }

            terminal.Say(
                $"See `sephex {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help`."
            );
            return (int)ExitCode.BadInput;
        }

        int code = parsed.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }
        );
        return arguments.Length == 0 ? (int)ExitCode.BadInput : code;
    }
}
