using Sephex.Networks;
using static Sephex.Reports.Drawings.Markup;

namespace Sephex.Reports.Drawings;

/// <summary>An exchanger in one sentence, for tooltips.</summary>
internal static class ExchangerDescription
{
    public static string Of(Exchanger exchanger) =>
        $"{exchanger.Id}: {Text.Wording.Number(exchanger.Duty, 4)} kW from {Of(exchanger.Hot)} to {Of(exchanger.Cold)}";

    private static string Of(ExchangerSide side) =>
        $"{side.Name} ({Degrees(side.Inlet)}{(side.Inlet == side.Outlet ? "" : " → " + Degrees(side.Outlet))} °C)";
}
