using Sephex.Optimization;

namespace Sephex.Synthesis.TrueCosts.Exchangers;

/// <summary>A quantity that one step of refinement may change.</summary>
/// <param name="Value">What it is now.</param>
/// <param name="Size">What a change is measured against.</param>
/// <param name="Set">Writes a value into the state that is being refined.</param>
internal sealed record StepVariable(double Value, double Size, Action<double> Set)
{
    /// <summary>It may not fall below this, however wide the region.</summary>
    public double Least { get; init; }

    /// <summary>The change of each row per unit.</summary>
    public List<Entry> Entries { get; } = [];

    /// <summary>The change of the cost per unit.</summary>
    public double Slope { get; set; }
}

/// <summary>
/// The linear program of one step: the cheapest change of some variables, each by at most a radius times its size. Each
/// column runs from 0 to 1 across its variable's region, which keeps the program well scaled however small that is.
/// </summary>
internal sealed class TrustRegionProgram(double radius)
{
    /// <summary>Avoids a division by zero where nothing has a slope.</summary>
    private const double LeastCostScale = 1e-300;

    /// <summary>How far each row may change from its present value.</summary>
    public List<RowBounds> Rows { get; } = [];

    public List<StepVariable> Variables { get; } = [];

    /// <summary>Sets the variables to the optimum. False, with nothing set, when there is none.</summary>
    public bool TryMoveToOptimum()
    {
        using LinearProgram program = new(incremental: false);
        AddRows(program);
        AddColumns(program);
        if (!TrySolve(program))
        {
            return false;
        }

        for (int column = 0; column < Variables.Count; column++)
        {
            StepVariable variable = Variables[column];
            variable.Set(LowestOf(variable) + (WidthOf(variable) * Math.Max(0, program.Values[column])));
        }

        return true;
    }

    private static bool TrySolve(LinearProgram program)
    {
        try
        {
            return program.Solve(CancellationToken.None);
        }
        catch (InvalidOperationException)
        {
            // Differences can be too badly scaled for the solver. The layout is good without this step.
            return false;
        }
    }

    private double LowestOf(StepVariable variable) =>
        Math.Max(variable.Least, variable.Value - (radius * variable.Size));

    private double WidthOf(StepVariable variable) => variable.Value + (radius * variable.Size) - LowestOf(variable);

    /// <summary>A row that no variable moves is left free, so that its rounding cannot bar the step.</summary>
    private void AddRows(LinearProgram program)
    {
        double[] changeAtLowest = new double[Rows.Count];
        bool[] moves = new bool[Rows.Count];
        foreach (StepVariable variable in Variables)
        {
            foreach (Entry entry in variable.Entries)
            {
                changeAtLowest[entry.Row] += entry.Value * (LowestOf(variable) - variable.Value);
                moves[entry.Row] = true;
            }
        }

        for (int row = 0; row < Rows.Count; row++)
        {
            program.AddRow(moves[row] ? Rows[row].Less(changeAtLowest[row]) : RowBounds.Free);
        }
    }

    private void AddColumns(LinearProgram program)
    {
        double costScale = LeastCostScale;
        foreach (StepVariable variable in Variables)
        {
            costScale = Math.Max(costScale, Math.Abs(variable.Slope * WidthOf(variable)));
        }

        foreach (StepVariable variable in Variables)
        {
            double width = WidthOf(variable);
            List<Entry> entries = variable.Entries.ConvertAll(entry => new Entry(entry.Row, entry.Value * width));
            program.AddColumn(variable.Slope * width / costScale, upper: 1, entries);
        }
    }
}
