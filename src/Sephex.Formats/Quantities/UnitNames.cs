namespace Sephex.Formats.Quantities;

/// <summary>The simple units, by their exact definitions. The calorie and the Btu are those of the International Table.</summary>
internal static class UnitNames
{
    private const double Pound = 0.45359237;
    private const double Foot = 0.3048;
    private const double Btu = 1055.05585262;
    private const double Calorie = 4.1868;
    private const double Psi = Pound * 9.80665 / (0.0254 * 0.0254);
    private const double Atmosphere = 101_325;

    private static readonly Dictionary<string, Unit> Exact = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, Unit> AnyCase = new(StringComparer.OrdinalIgnoreCase);

    static UnitNames()
    {
        Powers temperature = new(Temperature: 1),
            time = new(Time: 1),
            power = Powers.Energy with { Time = -3 },
            pressure = new(Mass: 1, Length: -1, Time: -2);
        Add(new Unit(1, temperature), "K °K degK kelvin");
        Add(new Unit(1, temperature) { Zero = 273.15 }, "°C C degC oC celsius centigrade");
        Add(new Unit(5.0 / 9, temperature) { Zero = 459.67 * 5 / 9 }, "°F F degF oF fahrenheit");
        Add(new Unit(5.0 / 9, temperature), "°R R degR rankine");
        Add(new Unit(1, temperature) { IsDifference = true }, "ΔK Δ°C deltadegC");
        Add(new Unit(5.0 / 9, temperature) { IsDifference = true }, "Δ°F deltadegF");
        Add(
            new(Mass: 1),
            (1, "kg"),
            (1e-3, "g"),
            (1e3, "t te tonne tonnes"),
            (1e6, "kt"),
            (Pound, "lb lbm lbs"),
            (1e3 * Pound, "klb")
        );
        Add(new(Amount: 1), (1, "kmol kgmol kgmole"), (1e-3, "mol gmol"), (Pound, "lbmol lbmole"));
        Add(new(Length: 1), (1, "m"), (0.01, "cm"), (Foot, "ft"));
        Add(new(Length: 2), (1, "sqm"), (Foot * Foot, "sqft"));
        Add(time, (1, "s sec second seconds"), (60, "min"), (3600, "h hr hrs hour hours"), (86_400, "d day days"));
        Add(new Unit(1, time) { Years = 1 }, "y yr year a annum");
        Add(
            Powers.Energy,
            (1, "J"),
            (1e3, "kJ"),
            (1e6, "MJ"),
            (1e9, "GJ"),
            (1e12, "TJ"),
            (Btu, "Btu"),
            (1e3 * Btu, "kBtu"),
            (1e6 * Btu, "MMBtu"),
            (1e5 * Btu, "therm")
        );
        Add(
            Powers.Energy,
            (Calorie, "cal"),
            (1e3 * Calorie, "kcal"),
            (1e6 * Calorie, "Mcal"),
            (1e9 * Calorie, "Gcal MMkcal")
        );
        Add(
            power,
            (1, "W watt"),
            (1e3, "kW kWth kilowatt"),
            (1e6, "MW MWth megawatt"),
            (1e9, "GW"),
            (12_000 * Btu / 3600, "TR"),
            (Btu / 3600, "Btuh"),
            (1e6 * Btu / 3600, "MMBtuh")
        );
        Add(new(Mass: 1, Time: -1), (1e3 / 3600, "tph"), (1e3 / 86_400, "tpd"));
        Add(
            pressure,
            (1, "Pa"),
            (1e3, "kPa kPaa"),
            (1e6, "MPa"),
            (1e5, "bar bara"),
            (100, "mbar"),
            (Atmosphere, "atm"),
            (Psi, "psi psia"),
            (Atmosphere / 760, "torr mmHg")
        );
        foreach ((double factor, string name) in new[] { (1e5, "barg"), (1e3, "kPag"), (1e6, "MPag"), (Psi, "psig") })
        {
            Add(new Unit(factor, pressure) { Zero = Atmosphere }, name);
        }

        Add(new(), (0.01, "% wt% percent"));
        foreach (
            string currency in "$ € £ ¥ ₹ USD US$ EUR GBP JPY CNY RMB INR CHF CAD AUD SEK NOK DKK PLN HUF CZK BRL KRW".Split(
                ' '
            )
        )
        {
            AnyCase[currency] = MoneyIn(currency);
        }

        // In any other case these letters are taken as mega, which is what an engineer means by "mw".
        Exact["mW"] = new Unit(1e-3, power);
    }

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

    /// <summary><paramref name="currency"/> is the problem's own, which may be one that is not listed here.</summary>
    public static Unit? Find(string name, string? currency)
    {
        Unit? Plain(string word) =>
            Exact.GetValueOrDefault(word)
            ?? AnyCase.GetValueOrDefault(word)
            ?? (word == currency ? MoneyIn(word) : null);
        return Plain(name)
            ?? (
                name.Length > 1 && name[0] is 'k' or 'K' or 'M' && Plain(name[1..]) is { Currency: not null } money
                    ? money with
                    {
                        Factor = name[0] == 'M' ? 1e6 : 1e3,
                    }
                    : null
            );
    }

    /// <summary>Why a name that looks like a unit is not taken.</summary>
    public static string? Objection(string text) =>
        text.Contains("mbtu", StringComparison.OrdinalIgnoreCase)
        && !text.Contains("mmbtu", StringComparison.OrdinalIgnoreCase)
            ? "MBtu means a thousand to some and a million to others: write kBtu or MMBtu"
        : text.Contains("ton", StringComparison.OrdinalIgnoreCase)
            ? "A ton has several sizes: write t for 1000 kg, or lb, or TR for refrigeration"
        : null;

    private static Unit MoneyIn(string currency) => new(1, new(Money: 1)) { Currency = Canonical(currency) };

    private static void Add(Powers powers, params (double Factor, string Names)[] units)
    {
        foreach ((double factor, string names) in units)
        {
            Add(new Unit(factor, powers), names);
        }
    }

    private static void Add(Unit unit, string names)
    {
        foreach (string name in names.Split(' '))
        {
            AnyCase[name] = unit;
        }
    }
}
