using Sephex.Formats;
using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Formats.Sheets;
using Sephex.Formats.Workbooks;
using Sephex.Problems.Keys;
using Sephex.Problems.Validation;

namespace Sephex.Tests.Formats;

/// <summary>What must hold of every key in the table, so that a slip in a new declaration is caught.</summary>
public class KeyTableTests
{
    [Fact]
    public void Every_key_gives_back_what_it_is_set_to_and_changes_no_other()
    {
        // A utility's temperature goes by another key when it has a span, segments take the place of a stream's,
        // and the format is the same in every problem.
        string[] tied = ["format", "utilities.supply_temperature", "utilities.target_temperature", "streams.segments"];
        IEnumerable<DeclaredKey> kept = DeclaredKey.All.Where(declared => declared.Key.GetType() != typeof(Key));
        Assert.All(kept.ExceptBy(tied, declared => declared.Path), declared =>
        {
            (_, Section section, Key key) = declared;
            object value = SampleOf(key.Holds);
            object changed = key.With(section.Blank, value);
            Assert.Equal(value, key.ValueIn(changed));
            foreach (Key other in section.Keys.Where(other => other != key))
            {
                Assert.Equal(other.ValueIn(section.Blank), other.ValueIn(changed));
            }
        });
    }

    [Fact]
    public void Every_measure_has_a_dimension_of_its_own() =>
        Assert.Distinct(Enum.GetValues<Measure>().Select(Measures.DimensionOf));

    [Fact]
    public void Every_key_has_a_place_in_a_workbook()
    {
        HashSet<string> placed = [.. PathsOf([], WorkbookLayout.SettingRows)];
        foreach (ItemSheet sheet in WorkbookLayout.ItemSheets)
        {
            string[] path = [.. sheet.ParentPath, sheet.ItemsKey];
            placed.UnionWith(PathsOf(path, sheet.Columns));
            placed.UnionWith(PathsOf(path, sheet.KeysByComponent.Select(key => Field.OfText("", key.Name))));
        }

        Field[] ofTables = [.. WorkbookLayout.StreamTableKeys.Select(key => Field.OfText("", key))];
        placed.UnionWith(PathsOf(["streams"], [.. ofTables, .. WorkbookLayout.ExtraStreamColumns]));
        placed.UnionWith(PathsOf(["latent_heats"], [.. ofTables, .. WorkbookLayout.ExtraStreamColumns]));
        placed.UnionWith(PathsOf(["utilities"], [.. ofTables, .. WorkbookLayout.ExtraUtilityColumns]));

        // The first three share the sheets Correlations and Matches, a workbook names no table, and an order has its
        // own rows.
        string[] exempt =
        [
            "components.heat_of_vaporisation.",
            "components.ideal_gas_heat_capacity.",
            "exchangers.forbidden.",
            "stream_table.",
            "existing.order.",
        ];
        IEnumerable<DeclaredKey> plain = DeclaredKey.All.Where(declared => declared.Key.Holds.InnerSection is null);
        IEnumerable<string> lost = plain.Select(declared => declared.Path).Except(placed);
        Assert.DoesNotContain(lost, path => !exempt.Any(start => path.StartsWith(start, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_column_that_stream_tables_do_not_know_is_taken_out_and_joins_the_item_of_its_row()
    {
        static SheetRow Row(int line, params string[] texts)
        {
            Place place = new("book", line) { Sheet = "Utilities" };
            return new SheetRow(place, [.. texts.Select(text => new Cell(place, text))]);
        }

        SheetRow[] rows = [Row(1, "Name", "Reserve (MW)"), Row(2, "Steam", "3"), Row(3, "Water", "5 kW")];
        Field reserve = new("Reserve", ["reserve"], new Quantity(Measure.HeatFlow, Allowed.NotNegative));
        ExtraColumns extras = new(new WorkbookCells(new Reading("book"), givenMark: null));
        Sheet rest = extras.TakeFrom(new Sheet(rows[0].Place, rows), [reserve]);

        string? ReserveOf(SheetRow row)
        {
            MapEntry item = new("", row.Place, new MapNode(row.Place, []));
            return ((ScalarNode)Assert.Single(extras.EntriesOf(item)).Value).Text;
        }

        Assert.Equal(["Name", "Steam", "Water"], rest.Rows.SelectMany(row => row.Filled).Select(cell => cell.Text));
        Assert.Equal(["3 MW", "5 kW"], rows.Skip(1).Select(ReserveOf));
    }

    [Fact]
    public void A_problem_built_in_code_is_held_to_the_same_ranges()
    {
        Problem problem = Binary.ThreeComponents;
        Problem wrong = problem with
        {
            CostBasis = new CostBasis { OperatingHours = 9000 },
            Columns = new ColumnSettings { Pressures = [1, 300], TrayEfficiency = 70 },
            Utilities = [problem.Utilities[0] with { MaxDuty = double.NaN }],
        };
        string[] expected =
        [
            "cost_basis.operating_hours: 9000 hours do not fit in a year",
            "columns.pressures[1]: 300 is out of range",
            "columns.tray_efficiency: 70 is out of range",
            "utilities.HP steam.max_duty: NaN is not a finite number",
        ];
        Assert.Equal(expected, ProblemValidator.Faults(wrong).Select(fault => $"{fault.Path}: {fault.Message}"));
    }

    [Theory]
    [InlineData("NO")]
    [InlineData("007")]
    [InlineData("~")]
    [InlineData("a: b, {c} #d")]
    [InlineData("\"quoted\" \\ 'too'")]
    [InlineData("two\nlines\tand\u0085\u00A0\u001B")]
    [InlineData("蒸気 😀")]
    [InlineData("long ", 300)]
    public void Any_name_is_written_as_yaml_and_read_back(string part, int repeats = 1)
    {
        string name = string.Concat(Enumerable.Repeat(part, repeats));
        Problem problem = Example("example-1");
        Problem named = problem with
        {
            Name = name,
            Separators = [problem.Separators[0] with { Name = name }],
            Utilities = [problem.Utilities[0] with { Name = name }],
        };
        Problem back = ProblemFile.Parse(ProblemYamlWriter.Write(named));
        Assert.All([back.Name, back.Separators[0].Name, back.Utilities[0].Name], read => Assert.Equal(name, read));
    }

    private static IEnumerable<string> PathsOf(string[] start, IEnumerable<Field> fields) =>
        fields.Select(field => string.Join('.', [.. start, .. field.Path]));

    private static object SampleOf(Shape shape) =>
        shape switch
        {
            Quantity => 0.625,
            Amount => new Bounds(1, 2),
            WholeNumber => 7,
            Label => "sample",
            Flag => true,
            Choice choice => choice.Options[^1].Meaning,
            Either either => SampleOf(either.Shapes[0]),
            Section section => section.Keys[0].With(section.Blank, SampleOf(section.Keys[0].Holds)),
            ListShape list => list.Collect([SampleOf(list.Item)]),
            NamedShape named => named.Collect([new NamedValue("sample", SampleOf(named.Item))]),
            _ => throw new ArgumentException("The shape has no sample.", nameof(shape)),
        };
}
