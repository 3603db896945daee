using System.Text;

namespace Sephex.Formats.Quantities;

/// <summary>Brings the many ways to type a unit to the one that <see cref="UnitParser"/> reads.</summary>
internal static class UnitSpelling
{
    /// <summary>Its look-alikes, and whatever its byte means in a wrongly guessed code page.</summary>
    private static readonly string[] DegreeSigns = ["Â°", "º", "˚", "⁰", "¡", "ø", "\uFFFD", "° "];

    private static readonly Respelling[] Symbols =
    [
        new("℃", "°C"),
        new("℉", "°F"),
        new("\u212A", "K"), // The kelvin sign.
        new("∆", "Δ"), // The increment sign, for the Greek letter.
        new("\u00A0", " "),
        new("\u202F", " "),
        new("[", "("),
        new("]", ")"),
        new("Â²", "2"),
        new("²", "2"),
        new("³", "3"),
        new("¹", "1"),
        new("⁻", "^-"),
        new("−", "-"),
        new("₂", "2"),
        new("**", "^"),
        new("_", " "),
    ];

    /// <summary>These are found in any case.</summary>
    private static readonly Respelling[] Words =
    [
        new(" per ", "/"),
        new("degrees ", "°"),
        new("degree ", "°"),
        new("deg. ", "°"),
        new("deg ", "°"),
        new("delta ", "delta"),
        new("sq ", "sq"),
        new("MM Btu", "MMBtu"),
        new("MM kcal", "MMkcal"),
        new("°celsius", "°C"),
        new("°fahrenheit", "°F"),
        new("(g)", "g"),
        new("(a)", "a"),
        new("bar g", "barg"),
        new("bar a", "bara"),
        new("wt %", "%"),
        // A mass of carbon dioxide, or of its equivalent, is a mass.
        new("CO2eq", ""),
        new("CO2e", ""),
        new("CO2", ""),
    ];

    public static string Normalise(string typed)
    {
        StringBuilder symbols = new(typed.Trim());
        foreach (string sign in DegreeSigns)
        {
            symbols.Replace(sign, "°");
        }

        foreach (Respelling symbol in Symbols)
        {
            symbols.Replace(symbol.Typed, symbol.Meant);
        }

        string text = symbols.ToString();
        foreach (Respelling word in Words)
        {
            text = text.Replace(word.Typed, word.Meant, StringComparison.OrdinalIgnoreCase);
        }

        return text;
    }

    private sealed record Respelling(string Typed, string Meant);
}
