using Sephex.Optimization;

namespace Sephex.Synthesis.Linear.Fast;

/// <summary>
/// The master's linear program, and the life of its columns. Slack first costs a penalty; if that does not drive it
/// out it becomes the only cost; and once a solution needs none it is closed. Idle columns are dropped.
/// </summary>
internal sealed class MasterProgram : IDisposable
{
    /// <summary>After only one idle solve, a column is often wanted again at once.</summary>
    private const int IdleSolvesToDrop = 2;

    private readonly LinearProgram program = new(incremental: true);
    private readonly List<MasterColumn> columns = [];

    public IReadOnlyList<MasterColumn> Columns => columns;

    public int Rows => program.Rows;

    public double Objective => program.Objective;

    /// <summary>By column, as of the last solve.</summary>
    public double[] Values => program.Values;

    /// <summary>By row, as of the last solve.</summary>
    public double[] Duals => program.Duals;

    public bool IsFreeOfSlack { get; private set; }

    public bool SlackIsClosed { get; private set; }

    public bool MinimisesSlackOnly { get; private set; }

    /// <summary>The factor on real costs in the objective.</summary>
    public double CostWeight => MinimisesSlackOnly ? 0 : 1;

    public int AddRow(RowBounds bounds) => program.AddRow(bounds);

    /// <summary>Entries may share a row.</summary>
    public void AddColumn(MasterColumn column, double upper, List<Entry> entries)
    {
        MergeByRow(entries);
        columns.Add(column);
        if (column is SlackColumn)
        {
            SlackIsClosed = false;
        }

        program.AddColumn(CostWeight * column.Cost, upper, entries);
    }

    public void SetBasis(BasisStatus[] ofColumns, BasisStatus[] ofRows) => program.SetBasis(ofColumns, ofRows);

    /// <summary>There is no solution only if the slack is closed and the last one was lost to rounding.</summary>
    public void Solve(CancellationToken cancellation)
    {
        if (!program.Solve(cancellation))
        {
            throw new InvalidOperationException(
                "The solver lost a feasible solution. The problem's numbers may span too many orders of magnitude."
            );
        }

        bool usesSlack = false;
        for (int index = 0; index < columns.Count; index++)
        {
            MasterColumn column = columns[index];
            usesSlack |= column is SlackColumn { IsClosed: false } && Values[index] > SolverTolerance.Feasibility;
            bool isIdle = Values[index] == 0 && Math.Abs(program.ReducedCosts[index]) > PricingTolerance.ClearLoss;
            column.IdleSolves = isIdle ? column.IdleSolves + 1 : 0;
        }

        IsFreeOfSlack = !usesSlack;
    }

    public void PenaliseSlack(double penalty) => SetCosts(penalty);

    public void MinimiseSlackOnly()
    {
        MinimisesSlackOnly = true;
        SetCosts(slackCost: 1);
    }

    /// <summary>
    /// Bars the slack from coming back, so that every later solution is a network. Each keeps the noise that it has
    /// now, so that the present solution stays feasible.
    /// </summary>
    public void CloseSlack()
    {
        for (int index = 0; index < columns.Count; index++)
        {
            if (columns[index] is SlackColumn { IsClosed: false } slack)
            {
                slack.IsClosed = true;
                program.SetBounds(index, 0, Math.Max(0, Values[index]));
            }
        }

        SlackIsClosed = true;
        MinimisesSlackOnly = false;
        SetCosts(slackCost: 0);
    }

    /// <summary>Drops the matches and closed slack that the last solves had no use for, and returns them.</summary>
    public List<MasterColumn> DropIdleColumns()
    {
        bool[] isDropped = new bool[columns.Count];
        List<MasterColumn> dropped = [];
        for (int index = 0; index < columns.Count; index++)
        {
            if (MayDrop(columns[index]))
            {
                isDropped[index] = true;
                dropped.Add(columns[index]);
            }
        }

        if (dropped.Count > 0)
        {
            columns.RemoveAll(MayDrop);
            program.RemoveColumns(isDropped);
        }

        return dropped;
    }

    public void Dispose() => program.Dispose();

    /// <summary>Adds each entry to the first one in its row, and leaves out those that come to zero.</summary>
    private static void MergeByRow(List<Entry> entries)
    {
        for (int later = entries.Count - 1; later >= 0; later--)
        {
            Entry entry = entries[later];
            int first = 0;
            while (entries[first].Row != entry.Row)
            {
                first++;
            }

            if (first < later)
            {
                entries[first] = new Entry(entry.Row, entries[first].Value + entry.Value);
                entries.RemoveAt(later);
            }
            else if (entry.Value == 0)
            {
                entries.RemoveAt(later);
            }
        }
    }

    private bool MayDrop(MasterColumn column)
    {
        if (column.IdleSolves < IdleSolvesToDrop)
        {
            return false;
        }

        return column is SlackColumn { IsClosed: true } or MatchColumn { IsPermanent: false };
    }

    private void SetCosts(double slackCost)
    {
        double[] costs = new double[columns.Count];
        for (int index = 0; index < costs.Length; index++)
        {
            costs[index] = columns[index] switch
            {
                SlackColumn { IsClosed: true } => 0,
                SlackColumn => slackCost,
                MasterColumn column => CostWeight * column.Cost,
            };
        }

        program.SetCosts(costs);
    }
}
