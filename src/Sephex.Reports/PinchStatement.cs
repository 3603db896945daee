using Sephex.Heat;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Reports;

/// <summary>Where the pinch is, or why there is none, as one sentence.</summary>
internal sealed class PinchStatement(Problem problem, EnergyTargets targets)
{
    public override string ToString() => targets.PinchTemperatures.Count > 0 ? Pinch() : NoPinch();

    /// <summary>A pinch has real temperatures only where every stream is shifted by the same amount.</summary>
    private string Pinch()
    {
        string shifted = $"Pinch at {Wording.List(targets.PinchTemperatures.Select(Wording.Celsius))} shifted";
        if (DistinctContributions() is [double share] && targets.PinchTemperatures is [double pinch])
        {
            string hot = Wording.Celsius(pinch + share);
            string cold = Wording.Celsius(pinch - share);
            return $"{shifted}: hot streams at {hot}, cold ones at {cold}.";
        }

        return $"{shifted}.";
    }

    private double[] DistinctContributions()
    {
        double usual = (problem.Exchangers?.MinApproach ?? 0) / 2;
        ThermalItem[] sides = [.. problem.PlantSurfaces, .. problem.Feeds];
        List<double> contributions = [.. sides.Select(side => side.ApproachContribution ?? usual)];
        foreach (Separator type in problem.SeparatorTypes)
        {
            // A latent heat with no contribution of its own has its separator's.
            double ofType = type.ApproachContribution ?? usual;
            contributions.Add(ofType);
            contributions.AddRange(type.LatentHeats.Select(heat => heat.ApproachContribution ?? ofType));
        }

        return [.. contributions.Distinct()];
    }

    private string NoPinch()
    {
        string needed = targets switch
        {
            { HotUtility: > 0 } => "only heating",
            { ColdUtility: > 0 } => "only cooling",
            _ => "no utility",
        };
        return targets.HeatRecovered > 0
            ? $"No pinch: a threshold problem, which needs {needed}."
            : $"No pinch: nothing can be recovered, and it needs {needed}.";
    }
}
