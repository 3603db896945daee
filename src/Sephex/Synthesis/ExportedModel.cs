using Sephex.Optimization;
using Sephex.Problems;
using Sephex.Problems.Validation;
using Sephex.Synthesis.Linear.Full;

namespace Sephex.Synthesis;

/// <summary>The paper's full linear program of a problem, to be handed to another solver.</summary>
public sealed class ExportedModel
{
    private readonly LinearModel model;
    private readonly ModelWriter writer;

    private ExportedModel(LinearModel model, string title)
    {
        this.model = model;
        writer = new ModelWriter(model, title);
    }

    /// <summary>The number of constraints.</summary>
    public int Rows => model.Rows.Count;

    /// <summary>The number of variables.</summary>
    public int Columns => model.Columns;

    /// <summary>Builds the program.</summary>
    /// <exception cref="InvalidInputException">
    /// The problem has faults, costs that are not linear, a limit on splits, or heat pumps.
    /// </exception>
    /// <exception cref="LimitReachedException">The problem is too large to be written out whole.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ExportedModel Of(Problem problem, CancellationToken cancellationToken = default)
    {
        ProblemValidator.ThrowIfInvalid(problem);
        if (problem.Exchangers?.MaxSplits is not null)
        {
            throw new InvalidInputException(
                null,
                "the paper's model cannot count splits, and this problem has exchangers.max_splits",
                "Remove that key to export it"
            );
        }

        FullEngine.RefuseHeatPumps(problem, remedy: "Remove that key to export it");
        if (!problem.IsLinear)
        {
            throw new InvalidInputException(
                null,
                "the paper's model is linear, and this problem has a fixed_cost or an area_exponent",
                "Remove those keys to export it"
            );
        }

        if (problem.HasOpenColumns)
        {
            throw new InvalidInputException(
                null,
                "with a purity or with pressures: auto the columns are settled by several programs, and not by one",
                "List the pressures, and give a recovery in place of each purity, to export it"
            );
        }

        SynthesisTask task = SynthesisTask.For(problem, Limits.FullModelOutlets, cancellationToken);
        return new ExportedModel(new FullModel(task, cancellationToken).Model, problem.Name ?? "sephex");
    }

    /// <summary>Writes it as free MPS.</summary>
    public void WriteMps(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        writer.WriteMps(output);
    }

    /// <summary>Writes it as CPLEX LP.</summary>
    public void WriteLp(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        writer.WriteLp(output);
    }
}
