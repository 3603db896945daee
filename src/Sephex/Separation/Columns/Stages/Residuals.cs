namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// The errors of a set of equations, which are always worked out in the same order. A share of the errors that a guess
/// had may be forgiven. Lowering that share from all to nothing leads from the guess to the solution in steps as small
/// as needed, which is known as Newton's homotopy.
/// </summary>
internal sealed class Residuals
{
    private readonly List<double> latest = [];
    private double[] ofGuess = [];

    /// <summary>The share of the guess's errors that does not count.</summary>
    public double Forgiven { get; set; }

    /// <summary>Of those that count; NaN if one is.</summary>
    public double Largest { get; private set; }

    public void Clear()
    {
        latest.Clear();
        Largest = 0;
    }

    /// <summary>Takes the next equation's error, and returns what counts of it.</summary>
    public double Add(double error)
    {
        double counted = Forgiven > 0 ? error - (Forgiven * ofGuess[latest.Count]) : error;
        latest.Add(error);
        Largest = Math.Max(Largest, Math.Abs(counted));
        return counted;
    }

    /// <summary>The latest errors are those of the guess.</summary>
    public void KeepAsGuess() => ofGuess = [.. latest];
}
