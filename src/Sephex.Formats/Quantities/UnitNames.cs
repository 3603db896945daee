namespace Sephex.Formats.Quantities;

/// <summary>
/// The simple units, by their exact definitions. The calorie and the Btu are those of the International Table.
/// </summary>
internal static class UnitNames
{
    // Each in its base unit: kg, m, s, K, J or Pa.
    private const double Pound = 0.45359237;
    private const double Foot = 0.3048;
    private const double Inch = 0.0254;
    private const double Hour = 3600;
    private const double Day = 86_400;
    private const double Rankine = 5.0 / 9;
    private const double CelsiusZero = 273.15;
    private const double FahrenheitZero = 459.67 * 5 / 9;
    private const double Btu = 1055.05585262;
    private const double Calorie = 4.1868;
    private const double StandardGravity = 9.80665;
    private const double Psi = Pound * StandardGravity / (Inch * Inch);
    private const double Atmosphere = 101_325;

    private static readonly Dictionary<string, Unit> InExactCase = new(StringComparer.Ordinal);
    private static readonly Dictionary<string, Unit> InAnyCase = new(StringComparer.OrdinalIgnoreCase);

    static UnitNames()
    {
        AddTemperatures();
        AddAmountsOfMatter();
        AddLengthsAndTimes();
        AddEnergies();
        AddPowers();
        AddPressures();
        Add(0.01, new Powers(), "% wt% percent");
        foreach (string currency in Currencies.Names.Split(' '))
        {
            InAnyCase[currency] = Currencies.UnitOf(currency);
        }
    }

    /// <summary>The simple unit of that name, or null.</summary>
    /// <param name="name">As typed.</param>
    /// <param name="currency">The problem's own currency, which may be one that is not listed.</param>
    public static Unit? Find(string name, string? currency) =>
        FindAsItStands(name, currency) ?? FindMultipleOfMoney(name, currency);

    /// <summary>Why a name that looks like a unit is not taken.</summary>
    public static string? Objection(string text)
    {
        bool Holds(string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase);

        if (Holds("mbtu") && !Holds("mmbtu"))
        {
            return "MBtu means a thousand to some and a million to others: write kBtu or MMBtu";
        }

        if (Holds("ton"))
        {
            return "A ton has several sizes: write t for 1000 kg, or lb, or TR for refrigeration";
        }

        return null;
    }

    private static Unit? FindAsItStands(string name, string? currency)
    {
        Unit? listed = InExactCase.GetValueOrDefault(name) ?? InAnyCase.GetValueOrDefault(name);
        if (listed is null && name == currency)
        {
            return Currencies.UnitOf(name);
        }

        return listed;
    }

    /// <summary>As in k€ or M$.</summary>
    private static Unit? FindMultipleOfMoney(string name, string? currency)
    {
        bool hasPrefix = name.Length > 1 && name[0] is 'k' or 'K' or 'M';
        if (!hasPrefix || FindAsItStands(name[1..], currency) is not { Currency: not null } money)
        {
            return null;
        }

        return money with
        {
            Factor = name[0] == 'M' ? 1e6 : 1e3,
        };
    }

    private static void AddTemperatures()
    {
        Powers temperature = new(Temperature: 1);
        Add(1, temperature, "K °K degK kelvin");
        Add(Rankine, temperature, "°R R degR rankine");
        Add(new Unit(1, temperature) { Zero = CelsiusZero }, "°C C degC oC celsius centigrade");
        Add(new Unit(Rankine, temperature) { Zero = FahrenheitZero }, "°F F degF oF fahrenheit");
        Add(new Unit(1, temperature) { IsDifference = true }, "ΔK Δ°C deltadegC");
        Add(new Unit(Rankine, temperature) { IsDifference = true }, "Δ°F deltadegF");
    }

    private static void AddAmountsOfMatter()
    {
        Powers mass = new(Mass: 1);
        Add(1, mass, "kg");
        Add(1e-3, mass, "g");
        Add(1e3, mass, "t te tonne tonnes");
        Add(1e6, mass, "kt");
        Add(Pound, mass, "lb lbm lbs");
        Add(1e3 * Pound, mass, "klb");

        Powers massFlow = new(Mass: 1, Time: -1);
        Add(1e3 / Hour, massFlow, "tph");
        Add(1e3 / Day, massFlow, "tpd");

        Powers moles = new(Amount: 1);
        Add(1, moles, "kmol kgmol kgmole");
        Add(1e-3, moles, "mol gmol");
        Add(Pound, moles, "lbmol lbmole");
    }

    private static void AddLengthsAndTimes()
    {
        Powers length = new(Length: 1);
        Add(1, length, "m");
        Add(0.01, length, "cm");
        Add(Foot, length, "ft");

        Powers area = new(Length: 2);
        Add(1, area, "sqm");
        Add(Foot * Foot, area, "sqft");

        Powers time = new(Time: 1);
        Add(1, time, "s sec second seconds");
        Add(60, time, "min");
        Add(Hour, time, "h hr hrs hour hours");
        Add(Day, time, "d day days");
        Add(new Unit(1, time) { Years = 1 }, "y yr year a annum");
    }

    private static void AddEnergies()
    {
        Powers energy = Powers.Energy;
        Add(1, energy, "J");
        Add(1e3, energy, "kJ");
        Add(1e6, energy, "MJ");
        Add(1e9, energy, "GJ");
        Add(1e12, energy, "TJ");
        Add(Btu, energy, "Btu");
        Add(1e3 * Btu, energy, "kBtu");
        Add(1e6 * Btu, energy, "MMBtu");
        Add(1e5 * Btu, energy, "therm");
        Add(Calorie, energy, "cal");
        Add(1e3 * Calorie, energy, "kcal");
        Add(1e6 * Calorie, energy, "Mcal");
        Add(1e9 * Calorie, energy, "Gcal MMkcal");
    }

    private static void AddPowers()
    {
        Powers power = Powers.Energy.Times(Powers.PerTime);
        Add(1, power, "W watt");
        Add(1e3, power, "kW kWth kilowatt");
        Add(1e6, power, "MW MWth megawatt");
        Add(1e9, power, "GW");
        Add(Btu / Hour, power, "Btuh");
        Add(1e6 * Btu / Hour, power, "MMBtuh");

        // The ton of refrigeration.
        Add(12_000 * Btu / Hour, power, "TR");

        // In any other case these letters are taken as mega, which is what an engineer means by "mw".
        InExactCase["mW"] = new Unit(1e-3, power);
    }

    private static void AddPressures()
    {
        Powers pressure = new(Mass: 1, Length: -1, Time: -2);
        Add(1, pressure, "Pa");
        Add(1e3, pressure, "kPa kPaa");
        Add(1e6, pressure, "MPa");
        Add(1e5, pressure, "bar bara");
        Add(100, pressure, "mbar");
        Add(Atmosphere, pressure, "atm");
        Add(Psi, pressure, "psi psia");
        Add(Atmosphere / 760, pressure, "torr mmHg");

        // A gauge reads zero at one standard atmosphere.
        Add(new Unit(1e5, pressure) { Zero = Atmosphere }, "barg");
        Add(new Unit(1e3, pressure) { Zero = Atmosphere }, "kPag");
        Add(new Unit(1e6, pressure) { Zero = Atmosphere }, "MPag");
        Add(new Unit(Psi, pressure) { Zero = Atmosphere }, "psig");
    }

    private static void Add(double factor, Powers powers, string names) => Add(new Unit(factor, powers), names);

    private static void Add(Unit unit, string names)
    {
        foreach (string name in names.Split(' '))
        {
            InAnyCase[name] = unit;
        }
    }
}
