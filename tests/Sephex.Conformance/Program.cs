using System.Diagnostics;
using Sephex.Conformance;

if (args.Length == 0 || !Directory.Exists(args[0]))
{
    Console.Error.WriteLine(
        "Usage: Sephex.Conformance FOLDER [SUITE...]\nEach suite is a subfolder of problems with an expected.csv; see docs/development.md."
    );
    return 2;
}

(int passed, int failed) = (0, 0);
foreach (
    (string suite, Func<Case, string> check) in Suites.All.Where(suite =>
        args.Length == 1 || args.Skip(1).Contains(suite.Name)
    )
)
{
    foreach (Case item in Case.ReadAll(Path.Combine(args[0], suite)))
    {
        Stopwatch clock = Stopwatch.StartNew();
        string outcome;
        try
        {
            outcome = "ok    " + check(item);
            passed++;
        }
        catch (CaseFailedException failure)
        {
            outcome = "FAIL  " + failure.Message;
            failed++;
        }

        Console.WriteLine(
            FormattableString.Invariant(
                $"{suite + "/" + Path.GetFileName(item.File), -52}{clock.Elapsed.TotalSeconds, 6:0.00} s  {outcome}"
            )
        );
    }
}

Console.WriteLine($"conformance: {passed} passed, {failed} failed");
return failed == 0 && passed > 0 ? 0 : 1;
