using Sephex.Problems;
using Sephex.Synthesis;

namespace Sephex.Cli.Output;

/// <summary>Turns every failure into a message and an exit code, and never a stack trace.</summary>
internal sealed class FailureMessage(Terminal terminal)
{
    private const int MostFaults = 100;

    public ExitCode Tell(Exception error) =>
        error switch
        {
            InvalidInputException invalid => TellFaults(invalid.Faults),
            UsageException usage => TellFaults([usage.Fault]),
            NoNetworkException none => TellCauses(none.Causes),
            LimitReachedException limit => TellLimit(Flags.AddedTo(limit)),
            OperationCanceledException => TellLimit("Stopped before there was a result."),
            OutOfMemoryException => TellLimit("Memory ran out. Give fewer components, separator types or streams."),
            _ => TellInternalFault(error),
        };

    private ExitCode TellFaults(IReadOnlyList<Fault> faults)
    {
        foreach (Fault fault in faults.Take(MostFaults))
        {
            terminal.Say($"error: {Flags.AddedTo(fault)}");
        }

        if (faults.Count > 1)
        {
            string cutShort = faults.Count > MostFaults ? $"; the first {MostFaults} are shown" : "";
            terminal.Say($"{Words.Count(faults.Count, "fault")}{cutShort}.");
        }

        return ExitCode.BadInput;
    }

    private ExitCode TellCauses(IReadOnlyList<string> causes)
    {
        terminal.Say("No network exists:");
        foreach (string cause in causes)
        {
            // Lines to copy into a problem file, and the words that lead to them, take no full stop.
            bool isSentence = !cause.EndsWith(':') && !cause.EndsWith('}');
            terminal.Say(isSentence ? $"  {cause}." : $"  {cause}");
        }

        return ExitCode.NoNetwork;
    }

    private ExitCode TellLimit(string message)
    {
        terminal.Say($"error: {message}");
        return ExitCode.LimitReached;
    }

    private ExitCode TellInternalFault(Exception error)
    {
        terminal.Say($"error: Internal fault: {error.GetBaseException().Message}");
        return ExitCode.Failed;
    }
}
