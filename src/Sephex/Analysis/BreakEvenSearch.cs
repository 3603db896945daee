using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.Linear.Fast;

namespace Sephex.Analysis;

/// <summary>Finds how far the cost of an unused separator type must fall before the optimum uses it.</summary>
internal sealed class BreakEvenSearch(LinearOptimum optimum, Separator type, CancellationToken cancellation)
{
    /// <summary>
    /// Up to this many divider outlets, the fall that the duals guarantee is made exact by solving again.
    /// </summary>
    private const int SolveAgainUpTo = 1500;

    /// <summary>Each step passes at least one kink of the gain, and there are seldom more than a few.</summary>
    private const int MostNewtonSteps = 30;

    /// <summary>
    /// A gain is the difference of two costs that are each known to the gap, so a smaller one is noise.
    /// </summary>
    private const double LeastRelativeGain = 3 * LinearOptimum.Gap;

    private readonly PooledModel model = optimum.Model;
    private readonly SeparatorPricer pricer = new(optimum.Model);

    public BreakEven Run()
    {
        BreakEven never = new()
        {
            Type = type.Name,
            Cost = type.Cost,
            IsExact = true,
        };
        double presentValue = CheapestRoutes(fall: 0);
        double? leastFall = FallAtWhichGainStarts(fall => GainByDuals(presentValue, fall));
        if (leastFall is null)
        {
            return never;
        }

        // Where no flow passes, the duals are not unique, and those at hand may promise more than a network can keep.
        if (model.Task.Superstructure.DividerOutlets > SolveAgainUpTo)
        {
            return never with { Fall = leastFall, IsExact = false };
        }

        return never with
        {
            Fall = FallAtWhichGainStarts(GainBySolving),
        };
    }

    /// <summary>
    /// The gain from a fall in cost is convex and piecewise linear, with the flow through the type as its slope.
    /// Newton's method from "free" therefore reaches the fall at which the gain starts, from above.
    /// </summary>
    /// <returns>Null when even a free separator gains nothing.</returns>
    private double? FallAtWhichGainStarts(Func<double, Gain> gainAt)
    {
        double noise = LeastRelativeGain * Math.Abs(optimum.Solution.Cost);
        double? fall = null;
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            double trial = fall ?? type.Cost;
            Gain gain = gainAt(trial);
            bool isUsed = gain.Flow > 0 && gain.Saving > noise;
            if (!isUsed)
            {
                break;
            }

            fall = Math.Max(0, trial - (gain.Saving / gain.Flow));
        }

        return fall;
    }

    private Gain GainByDuals(double presentValue, double fall)
    {
        double value = CheapestRoutes(fall);
        return new Gain(presentValue - value, model.Roots.Sum(FlowThroughType));
    }

    /// <summary>
    /// Prices every mixture at the duals, and returns what the cheapest routes of all feeds then cost.
    /// </summary>
    private double CheapestRoutes(double fall)
    {
        pricer.Price(1 / model.Scales.Cost, optimum.SpecificationPrices, operation => IsOfType(operation) ? fall : 0);
        return model.Roots.Sum(pricer.ValueOf) * model.Scales.Cost;
    }

    /// <summary>On the cheapest route from a divider, as it was last priced, kg/s.</summary>
    private double FlowThroughType(Divider divider)
    {
        DividerOutlet outlet = new(divider, pricer.BestOutlet(divider));
        if (outlet.Cut is not Cut cut)
        {
            return 0;
        }

        double here = IsOfType(cut.Operation) ? divider.Mixture.Mass : 0;
        return here + FlowThroughType(cut.Top) + FlowThroughType(cut.Bottom);
    }

    private Gain GainBySolving(double fall)
    {
        Separator cheaper = type with { Cost = type.Cost - fall };
        Problem problem = optimum.Problem with
        {
            Separators = [.. optimum.Problem.Separators.Select(other => other == type ? cheaper : other)],
        };
        PooledSolution solution = LinearOptimum
            .Of(problem, optimum.Plan, model.Task.Pumps, model.Task.MaxInterval, cancellation)
            .Solution;
        double flow = solution
            .Shares.Where(share => IsOfType(share.Outlet.Cut?.Operation))
            .Sum(share => share.Share * share.Outlet.Divider.Mixture.Mass);
        return new Gain(optimum.Solution.Cost - solution.Cost, flow);
    }

    private bool IsOfType(Operation? operation) => operation?.Type == type.Name;

    /// <summary>
    /// What a fall in the type's cost saves in all, and the flow through the type that goes with it, kg/s.
    /// </summary>
    private readonly record struct Gain(double Saving, double Flow);
}
