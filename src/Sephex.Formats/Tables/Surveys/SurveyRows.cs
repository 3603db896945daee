using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Rows;
using Sephex.Problems;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Surveys;

/// <summary>One side of a surveyed exchanger. Only a utility may lack its temperatures.</summary>
internal sealed record SurveyedSide(string Name, bool IsHot, Measured? Inlet, Measured? Outlet)
{
    public bool IsUtility { get; init; }

    public Measured? Film { get; init; }

    public Measured? Contribution { get; init; }
}

/// <summary>One row of a survey.</summary>
internal sealed record SurveyedExchanger(string Tag, Place Place, SurveyedSide Hot, SurveyedSide Cold, Measured Duty)
{
    public Measured? Area { get; init; }

    public Measured? U { get; init; }

    public ScalarNode? Price { get; init; }
}

/// <summary>
/// Reads the rows of a survey. What cannot be true is a fault, and what merely does not balance a warning.
/// </summary>
internal sealed class SurveyRows(SurveyTable table, SurveyCells cells, Reading reading)
{
    /// <summary>Heats that differ by a smaller share agree as well as their digits allow.</summary>
    private const double NoticeableImbalance = 0.01;

    private static readonly WordList Totals = new("total totals sum summe gesamt somme suma");

    private readonly Side[] sides = table.Sides;
    private readonly HashSet<string> utilitiesByName = [];

    /// <summary>By a stream's name in plain capitals, the way that it was first written.</summary>
    private readonly Dictionary<string, string> spellings = [];

    public List<SurveyedExchanger> Read(IEnumerable<SheetRow> rows)
    {
        List<SurveyedExchanger> exchangers = [];
        List<SheetRow> skipped = [];
        foreach (SheetRow row in rows)
        {
            if (!IsExchanger(row))
            {
                skipped.Add(row);
            }
            else if (Read(row) is SurveyedExchanger exchanger)
            {
                exchangers.Add(exchanger);
            }
        }

        if (skipped.Count > 0)
        {
            string places = List(skipped.Select(row => row.Place.Address), most: 5);
            Action<Place, string, Setting?> tell = skipped.Exists(row => row.HoldsData) ? reading.Warn : reading.Note;
            tell(skipped[0].Place, $"skipped {places}, with no exchanger's temperatures", null);
        }

        return exchangers;
    }

    private bool IsExchanger(SheetRow row)
    {
        bool isTotal = Vocabulary.Words(row.Filled.First().Text) is [string first, ..] && Totals.Contains(first);
        Cell?[] ends =
        [
            .. sides.SelectMany(side =>
                new[] { cells.CellOf(row, Datum.Inlet, side), cells.CellOf(row, Datum.Outlet, side) }
            ),
        ];
        bool namesSides = sides.All(side => cells.CellOf(row, Datum.Stream, side) is not null);
        bool hasDuty = CellNumbers.IsNumber(cells.CellOf(row, Datum.Duty));
        return !isTotal && (ends.Any(CellNumbers.IsMeantAsNumber) || (namesSides && hasDuty));
    }

    /// <summary>Null after a fault, and for one that is out of service.</summary>
    private SurveyedExchanger? Read(SheetRow row)
    {
        string tag = (cells.CellOf(row, Datum.Tag) ?? cells.CellOf(row, Datum.Stream))?.OneLine
            ?? $"Row {row.Place.Line}";
        int faults = reading.FaultCount;
        bool firstIsHot = sides[0] == Side.Hot || FirstIsHot(row);
        Side hotSide = sides[firstIsHot ? 0 : 1];
        Side coldSide = sides[firstIsHot ? 1 : 0];
        SurveyedSide hot = ReadSide(row, tag, hotSide, isHot: true);
        SurveyedSide cold = ReadSide(row, tag, coldSide, isHot: false);
        Measured? duty = DutyOf(row, tag, HeatOf(row, hotSide, hot), HeatOf(row, coldSide, cold));
        if (reading.FaultCount > faults)
        {
            return null;
        }

        if (duty is null || (hot.IsUtility && cold.IsUtility))
        {
            string lack = duty is null ? "no duty" : "no process stream with its temperatures";
            reading.Fail(row.Place, $"{Quote(tag)} has {lack}", "Fill it in, or remove the row");
            return null;
        }

        if (duty.Value == 0)
        {
            reading.Warn(row.Place, $"{Quote(tag)} has no duty, and is left out");
            return null;
        }

        return new SurveyedExchanger(tag, row.Place, hot, cold, duty)
        {
            Area = Unless0(cells.Measure(row, Datum.Area)),
            U = Unless0(cells.Measure(row, Datum.U)),
            Price = cells.PriceIn(row),
        };
    }

    /// <summary>Tables fill what is not known with 0.</summary>
    private static Measured? Unless0(Measured? measured) => measured is { Value: not 0 } ? measured : null;

    /// <summary>Between shell and tubes: the side that cools, or else the one that comes in hotter.</summary>
    private bool FirstIsHot(SheetRow row)
    {
        double? InletOf(Side side) => cells.Measure(row, Datum.Inlet, side)?.Value;
        double DropOf(Side side) => (InletOf(side) - cells.Measure(row, Datum.Outlet, side)?.Value) ?? 0;

        double lead = DropOf(sides[0]) - DropOf(sides[1]);
        if (lead == 0 && InletOf(sides[0]) - InletOf(sides[1]) is double difference)
        {
            return difference > 0;
        }

        bool? ByName(Side side) => UtilityNames.IsHot(cells.CellOf(row, Datum.Stream, side)?.Text ?? "", warmest: 0);
        return lead == 0 ? ByName(sides[0]) ?? ByName(sides[1]) == false : lead > 0;
    }

    private SurveyedSide ReadSide(SheetRow row, string tag, Side side, bool isHot)
    {
        Measured? inlet = cells.Measure(row, Datum.Inlet, side);
        Measured? outlet = cells.Measure(row, Datum.Outlet, side);
        string? name = cells.CellOf(row, Datum.Stream, side) is Cell named ? NameIn(named) : null;
        string which = isHot ? "hot" : "cold";
        bool isNamedUtility =
            name is not null
            && UtilityNames.NamesUtilityOnly(name, isHot, Math.Max(inlet?.Value ?? 0, outlet?.Value ?? 0));
        bool lacksBoth = cells.CellOf(row, Datum.Inlet, side) is null && cells.CellOf(row, Datum.Outlet, side) is null;
        if (lacksBoth || (isNamedUtility && inlet?.Value == 0 && outlet?.Value == 0))
        {
            if (name is not null && !isNamedUtility && utilitiesByName.Add(name))
            {
                reading.Warn(row.Place, $"{Quote(name)} has no temperatures, and is taken as a {which} utility");
            }

            return new SurveyedSide(name ?? (isHot ? "Heating" : "Cooling"), isHot, null, null) { IsUtility = true };
        }

        if (isNamedUtility)
        {
            inlet ??= outlet;
            outlet ??= inlet;
            if (utilitiesByName.Add(name!))
            {
                reading.Warn(row.Place, $"{Quote(name!)} is taken as a {which} utility, by its name");
            }
        }
        else if (cells.CellOf(row, Datum.Inlet, side) is null || cells.CellOf(row, Datum.Outlet, side) is null)
        {
            reading.Fail(row.Place, $"the {which} side of {Quote(tag)} has only one temperature", "Fill in the other");
        }

        if (
            inlet is not null
            && outlet is not null
            && inlet.Value != outlet.Value
            && inlet.Value > outlet.Value != isHot
        )
        {
            reading.Fail(
                outlet.Place,
                $"the {which} side of {Quote(tag)} goes from {Celsius(inlet.Value)} to {Celsius(outlet.Value)}",
                "Swap its temperatures, or the two sides; the hot one cools down"
            );
        }

        Measured? least = cells.Measure(row, Datum.MinApproach, side) ?? cells.Measure(row, Datum.MinApproach);
        Measured? half = least is null ? null : least with { Value = least.Value / 2 };
        return new SurveyedSide(name ?? $"{tag} {which}", isHot, inlet, outlet)
        {
            IsUtility = isNamedUtility,
            Film = Unless0(cells.Measure(row, Datum.Film, side)),
            Contribution = cells.Measure(row, Datum.Contribution, side)
                ?? cells.Measure(row, Datum.Contribution)
                ?? half,
        };
    }

    /// <summary>"Crude", "CRUDE" and "crude." are one stream.</summary>
    private string NameIn(Cell cell)
    {
        string plain = QuantityText.Narrow(cell.OneLine).TrimEnd('.', ' ').ToUpperInvariant();
        if (!spellings.TryAdd(plain, cell.OneLine) && spellings[plain] != cell.OneLine)
        {
            reading.Note(cell.Place, $"{Quote(cell.OneLine)} is taken as {Quote(spellings[plain])}");
        }

        return spellings[plain];
    }

    /// <summary>kW that one side's own figures give, if it has any.</summary>
    private Measured? HeatOf(SheetRow row, Side side, SurveyedSide read)
    {
        Measured? capacity = cells.Measure(row, Datum.HeatCapacityFlow, side)
            ?? Measured.Product(cells.Measure(row, Datum.MassFlow, side), cells.Measure(row, Datum.SpecificHeat, side));
        double span = Math.Abs((read.Inlet?.Value - read.Outlet?.Value) ?? 0);
        Measured? sensible = capacity is null ? null : capacity with { Value = capacity.Value * span };
        return Unless0(cells.Measure(row, Datum.Duty, side) ?? sensible);
    }

    /// <summary>The stated duty, or else the mean of the two sides'.</summary>
    private Measured? DutyOf(SheetRow row, string tag, Measured? ofHot, Measured? ofCold)
    {
        Measured? stated = cells.Measure(row, Datum.Duty);
        (string Source, Measured? Heat)[] all =
        [
            ("stated", stated),
            ("on the hot side", ofHot),
            ("on the cold side", ofCold),
        ];
        (string Source, double Heat)[] heats =
        [
            .. all.Where(one => one.Heat is not null).Select(one => (one.Source, Math.Abs(one.Heat!.Value))),
        ];
        if ((stated ?? ofHot ?? ofCold) is not Measured first)
        {
            return null;
        }

        double duty = stated is null ? heats.Average(one => one.Heat) : Math.Abs(stated.Value);
        double spread = heats.Max(one => one.Heat) - heats.Min(one => one.Heat);
        if (duty > 0 && spread > NoticeableImbalance * duty)
        {
            string figures = List(heats.Select(one => $"{Number(one.Heat, 4)} kW {one.Source}"));
            reading.Warn(
                row.Place,
                $"{Quote(tag)} is {Percent(spread / duty)} out of balance, with {figures}; {Number(duty, 4)} kW is used"
            );
        }

        return first with
        {
            Value = duty,
        };
    }
}
