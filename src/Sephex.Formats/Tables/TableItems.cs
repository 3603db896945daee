using System.Globalization;
using Sephex.Formats.Documents;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables;

/// <summary>Turns rows into the streams, latent heats and utilities of a problem file, each value with the place of its cell.</summary>
internal sealed class TableItems(Reading reading)
{
    private readonly OrderedDictionary<string, List<(string? Name, MapNode Item)>> sections = new()
    {
        ["streams"] = [],
        ["latent_heats"] = [],
        ["utilities"] = [],
    };
    private readonly List<Place> rounded = [];

    public static MapEntry Entry(string key, double value, Place place) =>
        new(key, place, new ScalarNode(place, value.ToString("G15", CultureInfo.InvariantCulture)));

    /// <summary>The rows of one table, which share a convention of signs.</summary>
    public void Add(List<TableRow> rows)
    {
        bool? hotIsPositive = SignConvention([.. rows.Where(row => !row.IsUtility)]);
        foreach (TableRow row in rows)
        {
            using IDisposable? scope = row.IsUtility ? reading.OnlyForNetworks() : null;
            Measured? supply = row[Role.Supply] ?? row[Role.Temperature];
            Measured? target = row[Role.Target] ?? (row.IsUtility || row[Role.Supply] is null ? supply : null);
            if (supply is null || target is null)
            {
                reading.Fail(
                    "",
                    row.Place,
                    $"{NameOf(row)} has no {(supply is null ? "supply" : "target")} temperature",
                    "Fill it in, or remove the row"
                );
            }
            else if (row.IsUtility)
            {
                AddUtility(row, supply, target);
            }
            else
            {
                AddStream(row, supply, target, hotIsPositive);
            }
        }
    }

    /// <summary>The sections that have items. Rows without a name, or with one that is taken, get one.</summary>
    public List<MapEntry> Sections()
    {
        List<MapEntry> entries = [];
        List<(Place Place, string Name)> named = [];
        foreach (
            (string section, List<(string? Name, MapNode Item)> items) in sections.Where(section =>
                section.Value.Count > 0
            )
        )
        {
            HashSet<string> typed = [.. items.Select(item => item.Name).OfType<string>()];
            Dictionary<string, int> uses = [];
            List<MapEntry> members = [];
            foreach ((string? given, MapNode item) in items)
            {
                string stem = given
                    ?? $"{(section == "utilities" ? "Utility" : "Stream")} {Math.Max(item.Place.Line, item.Place.Column)}";
                string name = stem;
                while (
                    (uses[stem] = uses.GetValueOrDefault(stem) + 1) > 1
                        ? typed.Contains(name = $"{stem} ({uses[stem]})")
                        : given is null && typed.Contains(name)
                )
                {
                    // The next number is tried.
                }

                named.AddRange(name == given ? [] : [(item.Place, name)]);
                members.Add(new MapEntry(name, item.Place, item));
            }

            entries.Add(new MapEntry(section, items[0].Item.Place, new MapNode(items[0].Item.Place, members)));
        }

        if (named.Count > 0)
        {
            reading.Note(
                named[0].Place,
                $"{Count(named.Count, "row")} with a repeated name or none {(named.Count == 1 ? "is" : "are")} called {List(named.Select(entry => Quote(entry.Name)), most: 4)}"
            );
        }

        if (rounded.Count > 0)
        {
            reading.Note(
                rounded[0],
                $"in {Count(rounded.Count, "row")} from here on the duty and the heat capacity flow differ by rounding; the one with more digits is used"
            );
        }

        return entries;
    }

    private static string NameOf(TableRow row) => row.Name is null ? "this row" : Quote(row.Name.Text);

    private static Measured? SignedHeat(TableRow row) => row[Role.Duty] ?? row[Role.HeatCapacityFlow];

    private static bool? HotByDirection(TableRow row) =>
        row[Role.Supply]?.Value - row[Role.Target]?.Value is double drop && drop != 0 ? drop > 0 : null;

    /// <summary>Null when no heat has a sign. Otherwise every stream must follow the convention of most.</summary>
    private bool? SignConvention(List<TableRow> rows)
    {
        if (!rows.Any(row => SignedHeat(row)?.Value < 0))
        {
            return null;
        }

        (TableRow Row, bool HotIsPositive)[] votes =
        [
            .. rows.Where(row =>
                    SignedHeat(row)?.Value is not (null or 0)
                    && (HotByDirection(row) ?? row.Stated?.Kind.IsHot) is not null
                )
                .Select(row => (row, (HotByDirection(row) ?? row.Stated?.Kind.IsHot) == SignedHeat(row)!.Value > 0)),
        ];
        bool hotIsPositive = 2 * votes.Count(vote => vote.HotIsPositive) >= votes.Length;
        foreach ((TableRow row, _) in votes.Where(vote => vote.HotIsPositive != hotIsPositive))
        {
            reading.Fail(
                "",
                SignedHeat(row)!.Place,
                $"the sign of the heat of {NameOf(row)} contradicts its temperatures, by the signs of the other rows",
                "Correct the signs or the temperatures, or make all heats positive"
            );
        }

        return votes.Length == 0 ? null : hotIsPositive;
    }

    private void AddStream(TableRow row, Measured supply, Measured target, bool? hotIsPositive)
    {
        double span = Math.Abs(supply.Value - target.Value);
        Measured? Product(Role first, Role second) =>
            row[first] is Measured a && row[second] is Measured b
                ? new Measured(
                    a.Value * b.Value,
                    Math.Abs(a.Value * b.Rounding) + Math.Abs(b.Value * a.Rounding),
                    a.Place
                )
                : null;
        Measured? capacity = row[Role.HeatCapacityFlow] ?? Product(Role.MassFlow, Role.SpecificHeat);
        Measured? latent = Product(Role.MassFlow, Role.LatentHeat) is { Value: not 0 } phaseChange ? phaseChange : null;
        Measured? duty = row[Role.Duty] ?? (span == 0 ? latent : null);
        if (span > 0 && latent is not null && duty is null)
        {
            reading.Fail(
                "",
                row[Role.LatentHeat]!.Place,
                $"{NameOf(row)} has a latent heat and a change of temperature, and does not say where its phase changes",
                "Give the latent heat a row of its own, with equal temperatures"
            );
        }
        else if (span == 0 && duty is { Value: not 0 })
        {
            AddLatentHeat(
                row,
                supply,
                duty,
                row.Stated?.Kind.IsHot
                    ?? (
                        hotIsPositive is null || row[Role.Duty] is null
                            ? row.IsHotByLabel
                            : hotIsPositive == duty.Value > 0
                    )
            );
        }
        else if ((duty ?? capacity) is null || (span == 0 && duty is null && capacity!.Value != 0))
        {
            reading.Fail(
                "",
                row.Place,
                span == 0
                    ? $"{NameOf(row)} has equal temperatures and no duty"
                    : $"{NameOf(row)} has no duty or heat capacity flow",
                span == 0
                    ? "A latent heat needs its duty, in a column of that name"
                    : "Fill in one of them, or remove the row"
            );
        }
        else if (
            KindAgrees(row, supply, target)
            && SizeOf(row, span, supply.Rounding + target.Rounding, capacity, duty) is MapEntry size
        )
        {
            string? flag = row.Optional?.Text.ToLowerInvariant() switch
            {
                "x" or "y" or "1" or "ja" or "optional" or "soft" => "true",
                "n" or "0" or "nein" or "hard" => "false",
                var other => other,
            };
            MapEntry[] optional = row.Optional is null
                ? []
                : [new("optional", row.Optional.Place, new ScalarNode(row.Optional.Place, flag))];
            Add(
                "streams",
                row,
                [
                    Entry("supply_temperature", supply.Value, supply.Place),
                    Entry("target_temperature", target.Value, target.Place),
                    size,
                    .. optional,
                ]
            );
        }
    }

    /// <summary>Where a row gives its size twice, the two must agree within their rounding, but always within 1% and never beyond 5%.</summary>
    private MapEntry? SizeOf(TableRow row, double span, double spanRounding, Measured? capacity, Measured? duty)
    {
        static double Relative(Measured value) => value.Value == 0 ? 1 : value.Rounding / Math.Abs(value.Value);
        bool Agree(double first, double second, double rounding) =>
            Math.Abs(Math.Abs(first) - Math.Abs(second))
            <= Math.Clamp(rounding, 0.01, 0.05) * Math.Max(Math.Abs(first), Math.Abs(second));
        double? fromMass = row[Role.MassFlow]?.Value * row[Role.SpecificHeat]?.Value;
        if (
            capacity is not null
            && fromMass is not null
            && !Agree(
                capacity.Value,
                fromMass.Value,
                Relative(capacity) + Relative(row[Role.MassFlow]!) + Relative(row[Role.SpecificHeat]!)
            )
        )
        {
            reading.Fail(
                "",
                capacity.Place,
                $"{Number(capacity.Value)} kW/K for {NameOf(row)} contradicts its mass flow and specific heat, which give {Number(fromMass.Value)} kW/K",
                "Correct one of them or its unit, or empty one"
            );
            return null;
        }

        if (capacity is not null && duty is not null && span > 0)
        {
            double implied = Math.Abs(capacity.Value) * span;
            if (!Agree(implied, duty.Value, Relative(capacity) + Relative(duty) + (spanRounding / span)))
            {
                reading.Fail(
                    "",
                    duty.Place,
                    $"the duty of {NameOf(row)}, {Number(Math.Abs(duty.Value))} kW, contradicts its heat capacity flow in {capacity.Place.Address}, which gives {Number(implied)} kW",
                    "Correct one of them or its unit, or empty one"
                );
                return null;
            }

            rounded.AddRange(Math.Abs(implied - Math.Abs(duty.Value)) > 1e-6 * implied ? [row.Place] : []);
        }

        if (row[Role.HeatCapacityFlow] is null && capacity?.Value < 0)
        {
            reading.Fail(
                "",
                capacity.Place,
                $"the mass flow or specific heat of {NameOf(row)} is negative",
                "Give positive values"
            );
        }

        return duty is not null && (capacity is null || span == 0 || Relative(duty) <= Relative(capacity))
            ? Entry("duty", Math.Abs(duty.Value), duty.Place)
            : Entry("heat_capacity_flow", Math.Abs(capacity!.Value), capacity.Place);
    }

    private bool KindAgrees(TableRow row, Measured supply, Measured target)
    {
        if (
            row.Stated is not ({ IsHot: bool hot }, Place place)
            || supply.Value == target.Value
            || hot == supply.Value > target.Value
        )
        {
            return true;
        }

        reading.Fail(
            "",
            place,
            $"{NameOf(row)} is called {(hot ? "hot" : "cold")} but goes from {Celsius(supply.Value)} to {Celsius(target.Value)}",
            "Correct the kind or swap the temperatures; a hot stream cools down"
        );
        return false;
    }

    private void AddLatentHeat(TableRow row, Measured temperature, Measured duty, bool? hot)
    {
        if (hot is null)
        {
            reading.Fail(
                "",
                temperature.Place,
                $"{NameOf(row)} stays at {Celsius(temperature.Value)}, and nothing says whether it gives or takes heat",
                "Add a column Type with hot or cold, or give the duties signs"
            );
        }
        else if (row.Optional?.Text.ToLowerInvariant() is not (null or "no" or "n" or "false" or "0"))
        {
            reading.Fail(
                "",
                row.Optional!.Place,
                $"{NameOf(row)} is a latent heat, which cannot be optional",
                "Make it a utility with a price of 0 and a greatest duty"
            );
        }
        else
        {
            Add(
                "latent_heats",
                row,
                [
                    Entry("temperature", temperature.Value, temperature.Place),
                    Entry(hot.Value ? "releases" : "absorbs", Math.Abs(duty.Value), duty.Place),
                ]
            );
        }
    }

    private void AddUtility(TableRow row, Measured supply, Measured target)
    {
        bool both = row.Stated?.Kind.IsBoth == true;
        if ((both ? true : row.Stated?.Kind.IsHot ?? HotByDirection(row) ?? row.IsHotByLabel) is not bool hot)
        {
            reading.Fail(
                "",
                row.Place,
                $"nothing says whether the utility {NameOf(row)} is hot or cold",
                "Add a column Type with hot or cold"
            );
            return;
        }

        if (both)
        {
            reading.Note(
                row.Stated!.Value.Place,
                $"{NameOf(row)} is taken as a hot utility only; to raise it too, add a cold utility"
            );
            (supply, target) = supply.Value < target.Value ? (target, supply) : (supply, target);
        }

        if (row[Role.Duty]?.Value is not (null or 0) && row[Role.MaxDuty] is null)
        {
            reading.Note(
                row[Role.Duty]!.Place,
                $"the duty of the utility {NameOf(row)} is not used; for a cap, add a column Max duty"
            );
        }

        MapEntry?[] entries =
        [
            new("kind", row.Place, new ScalarNode(row.Place, hot ? "hot" : "cold")),
            Entry(supply.Value == target.Value ? "temperature" : "supply_temperature", supply.Value, supply.Place),
            supply.Value == target.Value ? null : Entry("target_temperature", target.Value, target.Place),
            row.Price is null ? null : new("price", row.Price.Place, row.Price),
            row[Role.MaxDuty] is Measured cap ? Entry("max_duty", cap.Value, cap.Place) : null,
        ];
        Add("utilities", row, [.. entries.OfType<MapEntry>()]);
    }

    private void Add(string section, TableRow row, List<MapEntry> entries)
    {
        // Tables fill an unknown film coefficient with 0.
        entries.AddRange(
            row[Role.Film] is { Value: not 0 } film ? [Entry("film_coefficient", film.Value, film.Place)] : []
        );
        entries.AddRange(
            row[Role.Contribution] is Measured share ? [Entry("approach_contribution", share.Value, share.Place)] : []
        );
        sections[section].Add((row.Name?.Text.ReplaceLineEndings(" "), new MapNode(row.Place, entries)));
    }
}
