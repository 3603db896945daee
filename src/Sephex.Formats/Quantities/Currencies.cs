namespace Sephex.Formats.Quantities;

/// <summary>Money as a unit. Currencies are told apart, and never converted.</summary>
internal static class Currencies
{
    /// <summary>The signs and ISO 4217 codes that are known without being declared, with spaces between them.</summary>
    public const string Names = "$ € £ ¥ ₹ USD US$ EUR GBP JPY CNY RMB INR CHF CAD AUD SEK NOK DKK PLN HUF CZK BRL KRW";

    /// <summary>One name for each currency that has both a sign and a code.</summary>
    public static string Canonical(string currency) =>
        currency.ToUpperInvariant() switch
        {
            "USD" or "US$" => "$",
            "EUR" => "€",
            "GBP" => "£",
            "INR" => "₹",
            string other => other,
        };

    public static Unit UnitOf(string currency) => new(1, new Powers(Money: 1)) { Currency = Canonical(currency) };
}
