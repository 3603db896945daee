using Sephex.Networks;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Drawings;

/// <summary>An exchanger in one sentence, for tooltips.</summary>
internal static class ExchangerDescription
{
    public static string Of(Exchanger exchanger) =>
        $"{exchanger.Id}: {Number(exchanger.Duty)} kW from {Of(exchanger.Hot)} to {Of(exchanger.Cold)}";

    private static string Of(ExchangerSide side) =>
        side.Inlet == side.Outlet
            ? $"{side.Name} ({Degrees(side.Inlet)} °C)"
            : $"{side.Name} ({Degrees(side.Inlet)} → {Degrees(side.Outlet)} °C)";
}
