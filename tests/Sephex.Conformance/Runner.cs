using System.Diagnostics;
using static System.FormattableString;

namespace Sephex.Conformance;

/// <summary>Runs the suites that a folder holds, and prints a line for each case.</summary>
internal static class Runner
{
    public static int Main(string[] arguments)
    {
        if (arguments is not [string folder, .. string[] chosen] || !Directory.Exists(folder))
        {
            Console.Error.WriteLine("Usage: Sephex.Conformance FOLDER [SUITE...]");
            Console.Error.WriteLine(
                "Each suite is a subfolder of problems with an expected.csv; see docs/development.md."
            );
            return 2;
        }

        List<bool> outcomes = [];
        foreach (Suite suite in Suites.All.Where(suite => chosen.Length == 0 || chosen.Contains(suite.Name)))
        {
            outcomes.AddRange(suite.CasesIn(folder).Select(item => Passes(suite, item)));
        }

        int passed = outcomes.Count(outcome => outcome);
        int failed = outcomes.Count - passed;
        Console.WriteLine($"conformance: {passed} passed, {failed} failed");
        return failed == 0 && passed > 0 ? 0 : 1;
    }

    private static bool Passes(Suite suite, Case item)
    {
        Stopwatch clock = Stopwatch.StartNew();
        void Print(string outcome) =>
            Console.WriteLine(
                Invariant($"{suite.Name + "/" + item.Name, -52}{clock.Elapsed.TotalSeconds, 6:0.00} s  {outcome}")
            );

        try
        {
            Print($"ok    {suite.Check(item)}");
            return true;
        }
        catch (CaseFailedException failure)
        {
            Print($"FAIL  {failure.Message}");
            return false;
        }
    }
}
