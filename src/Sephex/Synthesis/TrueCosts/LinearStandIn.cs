using Sephex.Heat;
using Sephex.Problems;
using Sephex.Synthesis.Linear;

namespace Sephex.Synthesis.TrueCosts;

/// <summary>A linear cost law that is near a true one, with which the linear engine can guide the search.</summary>
internal static class LinearStandIn
{
    /// <summary>K. The mean difference in an exchanger of the usual size.</summary>
    private const double UsualDifference = 20;

    /// <summary>kW/(m² K), for a problem that gives none because its area is free.</summary>
    private const double DefaultU = 1;

    /// <summary>Area costs per m² what it does in an exchanger of the usual size. Fixed costs are left out.</summary>
    public static SynthesisTask For(SynthesisTask task)
    {
        Problem problem = task.Plant.Problem;
        if (problem.Exchangers is not ExchangerSettings settings)
        {
            return task;
        }

        double area = UsualArea(task, settings);
        ExchangerCost Linear(ExchangerCost law) => LinearAt(area, law, settings.Cost);

        ExchangerSettings linear = settings with
        {
            Cost = Linear(settings.Cost),
            Heaters = Linear(settings.Heaters),
            Coolers = Linear(settings.Coolers),
            Matches = [.. settings.Matches.Select(match => match with { Cost = Linear(match.Cost) })],
        };
        return task with { Plant = new Plant(problem with { Exchangers = linear }) };
    }

    /// <summary>m², if each stream, latent heat and feed had one exchanger. It takes two to make one.</summary>
    private static double UsualArea(SynthesisTask task, ExchangerSettings settings)
    {
        Problem problem = task.Plant.Problem;
        int items = Math.Max(2, problem.Streams.Count + problem.LatentHeats.Count + problem.Feeds.Count);
        double duty = Scales.Of(task).WholeHeat / items;
        return duty / (UsualU(task, settings) * UsualDifference);
    }

    /// <summary>Two films of the mean coefficient in series.</summary>
    private static double UsualU(SynthesisTask task, ExchangerSettings settings)
    {
        IEnumerable<double?> ofPlant = task.FixedCarriers.Select(carrier => carrier.Traits.Film);
        IEnumerable<double?> ofSeparation = task.Superstructure.Sources.Select(source => source.Traits.Film);
        double[] films = [.. ofPlant.Concat(ofSeparation).OfType<double>()];
        return films.Length > 0 ? films.Average() / 2 : settings.U ?? DefaultU;
    }

    /// <summary>A law that says nothing of area leaves the <paramref name="general"/> one in force.</summary>
    private static ExchangerCost LinearAt(double area, ExchangerCost law, ExchangerCost general)
    {
        if (law.AreaCost is null && law.AreaExponent is null)
        {
            return new ExchangerCost();
        }

        double? areaCost = law.AreaCost ?? general.AreaCost;
        double exponent = law.AreaExponent ?? general.AreaExponent ?? 1;
        return new ExchangerCost { AreaCost = areaCost * Math.Pow(area, exponent - 1) };
    }
}
