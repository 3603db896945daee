using Sephex.Networks;
using static Sephex.Numerics.Noise;

namespace Sephex.Heat;

/// <summary>Turns a transfer into the exchanger of a result, with its temperatures, area and cost.</summary>
internal static class ExchangerSizing
{
    public static Exchanger Of(string id, Transfer transfer, MatchTerms terms)
    {
        ExchangerSide hot = SideOf(transfer.Hot, transfer.HotRange, transfer.Duty);
        ExchangerSide cold = SideOf(transfer.Cold, transfer.ColdRange, transfer.Duty);
        double? area = transfer.IsCurved ? AreaByZones(transfer, terms) : AreaByEnds(transfer.Duty, hot, cold, terms);

        // Over zones with their own films, U is the mean by area.
        bool isMean = transfer.IsCurved && terms.UIsOfFilms && transfer.Duty > 0;
        double? u = isMean ? transfer.Duty / (area * transfer.Zones.MeanDifference()) : terms.U;
        return new Exchanger
        {
            Id = id,
            Duty = Tidy(transfer.Duty),
            U = u is double coefficient ? Tidy(coefficient) : null,
            Area = area is double size ? Tidy(size) : null,
            Cost = Tidy(terms.CostOf(area ?? 0)),
            Hot = hot,
            Cold = cold,
        };
    }

    private static double? AreaByEnds(double duty, ExchangerSide hot, ExchangerSide cold, MatchTerms terms)
    {
        double hotEnd = hot.Inlet - cold.Outlet;
        double coldEnd = hot.Outlet - cold.Inlet;
        bool hasDrivingForce = Math.Min(hotEnd, coldEnd) > TemperatureRange.Leeway;
        return hasDrivingForce ? duty / (terms.U * LogMean.Of(hotEnd, coldEnd)) : null;
    }

    private static double? AreaByZones(Transfer transfer, MatchTerms terms)
    {
        bool hasDrivingForce = transfer.Zones.NarrowestDifference() > TemperatureRange.Leeway;
        return hasDrivingForce && terms.U is not null ? transfer.Duty * transfer.Zones.AreaPerKilowatt(terms) : null;
    }

    private static ExchangerSide SideOf(HeatCarrier carrier, TemperatureRange range, double duty)
    {
        double inlet = carrier.Unshift(carrier.IsHot ? range.High : range.Low);
        double outlet = carrier.Unshift(carrier.IsHot ? range.Low : range.High);
        if (outlet == inlet && duty > 0 && !carrier.Range.IsPoint && carrier.Curve is null)
        {
            // A small duty on a large stream still changes its temperature, if only in the last digit.
            outlet = carrier.IsHot ? Math.BitDecrement(inlet) : Math.BitIncrement(inlet);
        }

        return new ExchangerSide
        {
            Kind = carrier.Whole.Kind,
            Name = carrier.Name,
            Inlet = inlet,
            Outlet = outlet,
        };
    }
}
