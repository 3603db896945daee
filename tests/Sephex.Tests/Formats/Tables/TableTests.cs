using System.Text.Json;
using Sephex.Formats;
using static Sephex.Tests.Support.Workspace;

namespace Sephex.Tests.Formats.Tables;

/// <summary>
/// A plant of four streams, to be written in many layouts. By the problem table at 10 K, it needs 115 kW of heating and
/// 110 kW of cooling in summer, and 197.5 and 352.5 kW in winter.
/// </summary>
public abstract class TableTests : IDisposable
{
    protected const string Header = "Name,Ts,Tt,CP\n";
    protected const string SummerRows = "H1,185,55,4\nH2,140,45,6\nC1,30,165,5\nC2,70,130,7\n";
    protected const string WinterRows = "H1,240,90,2.5\nH2,155,35,8\nC1,50,210,4\nC2,85,145,9\n";
    protected const string Streams = Header + SummerRows;
    protected const string Utilities = "\nUtility,Type,Ts,Tt,Price\nSteam,hot,220,219,100\nWater,cold,15,25,10\n";

    protected static readonly (double Hot, double Cold) Summer = (115, 110);
    protected static readonly (double Hot, double Cold) Winter = (197.5, 352.5);

    private protected Workspace Files { get; } = new();

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static (double Hot, double Cold) Targets(string path, params string[] flags) =>
        StreamTableTests.Targets(path, flags);

    protected static double Cost(string path, params string[] flags)
    {
        string result = Succeed(["solve", path, "--min-approach", "10", "--json", "-", .. flags]);
        using JsonDocument json = JsonDocument.Parse(result);
        return Math.Round(json.RootElement.GetProperty("cost").GetProperty("total").GetDouble(), 3);
    }

    /// <summary>What a command says when it refuses its input.</summary>
    protected static string Refusal(string command, string path, params string[] flags)
    {
        Outcome outcome = Run([command, path, "--min-approach", "10", .. flags]);
        Assert.True(outcome.Code == 2, $"exit code {outcome.Code}: {outcome.Error}");
        return outcome.Error;
    }

    protected string Csv(string text) => Files.Write("t.csv", text);

    protected Problem Read(string text) => ProblemFile.Read(Csv(text));
}
