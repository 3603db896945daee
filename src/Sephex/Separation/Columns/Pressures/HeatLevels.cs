using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Separation.Columns.Pressures;

/// <summary>
/// The temperatures in °C at which a condenser can just give all its heat to something, or a reboiler just take all of
/// its own from something. A partner with a span must be met at its far end.
/// </summary>
internal sealed class HeatLevels
{
    private readonly double usualContribution;
    private readonly double ownContribution;
    private readonly List<double> condensers = [];
    private readonly List<double> reboilers = [];

    /// <param name="problem">It has settings for columns.</param>
    /// <param name="units">Separators whose latent heats are partners too.</param>
    public HeatLevels(Problem problem, IEnumerable<SeparatorUnit>? units = null)
    {
        usualContribution = (problem.Exchangers?.MinApproach ?? 0) / 2;
        ownContribution = problem.Columns!.ApproachContribution ?? usualContribution;
        foreach (Utility utility in problem.Utilities)
        {
            double farEnd = utility.TargetTemperature ?? utility.SupplyTemperature;
            Add(utility.Kind == UtilityKind.Hot, farEnd, utility.ApproachContribution);
        }

        CondensersOnUtilities = [.. condensers];
        foreach (HeatPump pump in problem.HeatPumps)
        {
            Add(isHot: false, pump.MinTemperature, pump.ApproachContribution);
            Add(isHot: true, pump.MaxTemperature, pump.ApproachContribution);
        }

        foreach (LatentHeat heat in problem.LatentHeats)
        {
            Add(heat.Releases is not null, heat.Temperature, heat.ApproachContribution);
        }

        foreach (PlantStream stream in problem.Streams)
        {
            foreach (StreamPart part in stream.Parts())
            {
                Add(stream.IsHot, part.To, part.Surface.ApproachContribution);
            }
        }

        foreach (SeparatorUnit unit in units ?? [])
        {
            double? contribution = UnitDescription.TypeOf(problem, unit).ApproachContribution;
            foreach (UnitHeat heat in unit.LatentHeats)
            {
                Add(heat.Releases is not null, heat.Temperature, contribution);
            }
        }
    }

    public IReadOnlyList<double> Condensers => condensers;

    public IReadOnlyList<double> CondensersOnUtilities { get; }

    public IReadOnlyList<double> Reboilers => reboilers;

    /// <summary>No limit when nothing cools.</summary>
    public double ColdestCondenser => condensers.DefaultIfEmpty(double.NegativeInfinity).Min();

    /// <summary>No limit when nothing heats.</summary>
    public double HottestReboiler => reboilers.DefaultIfEmpty(double.PositiveInfinity).Max();

    private void Add(bool isHot, double temperature, double? contribution)
    {
        double approach = ownContribution + (contribution ?? usualContribution);
        if (isHot)
        {
            reboilers.Add(temperature - approach);
        }
        else
        {
            condensers.Add(temperature + approach);
        }
    }
}
