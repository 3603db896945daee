using Sephex.Networks;
using Sephex.Reports.Drawings;
using Sephex.Retrofit;
using static Sephex.Text.Wording;

namespace Sephex.Reports.Tables;

/// <summary>What the summary, the page and the workbook say of an existing network.</summary>
internal sealed class RatingTables(Rating rating, Keys keys)
{
    private readonly string money = rating.Problem.CostBasis.Unit;

    public string Headline
    {
        get
        {
            string cost = rating.AcrossPinchCost is double known ? $", which costs {Number(known, 4)} {money}" : "";
            string waste =
                rating.Targets.PinchTemperatures.Count > 0 ? "crosses the pinch" : "could be recovered and is not";
            return rating.AcrossPinch == 0
                ? "No heat crosses the pinch"
                : $"{Number(rating.AcrossPinch, 4)} kW {waste}{cost}";
        }
    }

    /// <summary>Whole sentences on how to read the figures.</summary>
    public IEnumerable<string> Remarks()
    {
        yield return rating.Targets.PinchTemperatures is [double pinch, ..]
            ? $"The pinch is at {Celsius(Math.Round(pinch, 2))} shifted."
            : $"There is no pinch: the streams need no {(rating.Targets.HotUtility == 0 ? "heating" : "cooling")}, "
                + "so all of it counts.";
        if (rating.Misses.Count > 0)
        {
            yield return $"{Count(rating.Misses.Count, "stream misses its target", "streams miss their targets")}. "
                + "The pinch targets are those of the streams as far as they get.";
        }

        if (rating.Exchangers.Any(one => one.AcrossPinch < 0))
        {
            yield return "A negative figure is an exchanger that works closer than the minimum approach, "
                + "and wins heat back.";
        }

        if (new Carbon(rating.Problem).Statement(rating.Emissions) is string emissions)
        {
            yield return rating.Problem.CarbonPrice > 0 ? $"{emissions} The costs include that carbon." : emissions;
        }

        if (rating.Cost is null)
        {
            yield return "There are no costs, because a utility has no price.";
        }
    }

    public DataTable[] All() => [AgainstTargets(), Misses(), AcrossPinch(), Exchangers(), Utilities()];

    public DataTable AgainstTargets()
    {
        (string Name, double Used, double Target)[] lines =
        [
            ("Heating", rating.HotUtility, rating.Targets.HotUtility),
            ("Cooling", rating.ColdUtility, rating.Targets.ColdUtility),
        ];
        return DataTable
            .Of("Utilities against pinch targets", lines)
            .Text("Utility", line => line.Name)
            .Number("Used, kW", line => line.Used)
            .Number("Target, kW", line => line.Target)
            .Number("Above target, kW", _ => rating.AcrossPinch)
            .Build();
    }

    public DataTable Misses() =>
        DataTable
            .Of("Missed targets", rating.Misses)
            .Text("Stream", miss => miss.Name)
            .Number("Target, °C", miss => miss.Target)
            .Number("Reached, °C", miss => miss.Reached)
            .Number("Short by, kW", miss => miss.Shortfall > 0 ? miss.Shortfall : null)
            .Number("Past by, kW", miss => miss.Shortfall < 0 ? -miss.Shortfall : null)
            .Build(key: miss => keys.Side(SideKind.Stream, miss.Name));

    public DataTable AcrossPinch() =>
        DataTable
            .Of("Heat across the pinch", rating.Exchangers.Where(one => one.AcrossPinch != 0))
            .Text("Id", one => one.Exchanger.Id)
            .Text("What happens", CauseOf)
            .Number("Duty, kW", one => one.Exchanger.Duty)
            .Number("Across, kW", one => one.AcrossPinch)
            .Number("Of that by mixing, kW", one => one.ByMixing == 0 ? null : one.ByMixing)
            .Number($"Cost, {money}", one => one.AcrossPinchCost)
            .Build(key: one => keys.Exchanger(one.Exchanger.Id));

    /// <summary>In the problem's order.</summary>
    public DataTable Exchangers()
    {
        Dictionary<string, RatedExchanger> byId = rating.Exchangers.ToDictionary(one => one.Exchanger.Id);
        return EquipmentTables
            .StartExchangers(rating.Network.Exchangers)
            .Number("Expected U", exchanger => byId[exchanger.Id].ExpectedU)
            .Number("Installed, m²", exchanger => byId[exchanger.Id].InstalledArea)
            .Number("Approach, K", exchanger =>
                byId[exchanger.Id].Approach is double kelvin ? Math.Round(kelvin, 2) : null
            )
            .Build(key: exchanger => keys.Exchanger(exchanger.Id));
    }

    public DataTable Utilities() =>
        DataTable
            .Of("Utilities", rating.Utilities)
            .Text("Name", use => use.Name)
            .Number("Duty, kW", use => use.Duty)
            .Number($"Cost, {money}", use => use.Cost)
            .Build(key: use => keys.Side(SideKind.Utility, use.Name));

    private static string CauseOf(RatedExchanger rated) =>
        rated.Exchanger switch
        {
            { Hot.Kind: SideKind.Utility } heater => $"heats {heater.Cold.Name} below the pinch",
            { Cold.Kind: SideKind.Utility } cooler => $"cools {cooler.Hot.Name} above the pinch",
            Exchanger match when rated.AcrossPinch < 0 => $"{match.Hot.Name} below heats {match.Cold.Name} above",
            Exchanger match => $"{match.Hot.Name} above heats {match.Cold.Name} below",
        };
}
