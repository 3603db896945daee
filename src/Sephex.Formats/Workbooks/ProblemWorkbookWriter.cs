using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Problems.Keys;
using static Sephex.Formats.Workbooks.WorkbookLayout;

namespace Sephex.Formats.Workbooks;

/// <summary>Writes a whole problem as a workbook to fill in.</summary>
internal sealed class ProblemWorkbookWriter(Problem problem, SheetWriter writer)
{
    private static readonly string[] Guide =
    [
        "Fill in the sheets, then solve this file with Sephex. "
            + "A sheet that the problem does not need may stay empty or be removed.",
        "A unit in a heading may be changed, and a cell may carry its own, such as 350 K or 8 $/GJ. "
            + "Costs are per cost period.",
        "Feeds and Products have a column 'Flow of NAME' for each component. "
            + "Products may also have columns 'Fraction of NAME'.",
        "A product's amount is a number, '2 to 8', '>= 2', '<= 8' or 'any'. "
            + "A component whose cell is empty may not enter.",
        "In Separators, Top and Bottom list components with semicolons between them. "
            + "Their condensers and reboilers go in Separator heats.",
        "To generate columns, list Column pressures with semicolons between them. "
            + "A component needs only its name if it is built in; otherwise fill in Components and Correlations.",
        "In Correlations, Property is vapour_pressure, heat_of_vaporisation or ideal_gas_heat_capacity, "
            + "and Equation is antoine, antoine-mmhg or ChemSep's number.",
        "UNIFAC groups are written as 'CH3: 2; CH2: 4'. "
            + "Component pairs takes your own NRTL parameters or kij, with a semicolon between the two Components.",
        "In Streams, give a heat capacity flow or a duty. "
            + "A latent heat has equal temperatures, a duty, and the type hot or cold.",
        "A stream whose heat capacity changes, or that condenses or boils on its way, has only its name in Streams. "
            + "In Stream segments it has a row for each stretch, from its supply.",
        "In Matches, write yes under Forbidden, or give the pair's own U and costs.",
        "Existing order has a row for each exchanger on each stream, from the supply. "
            + "For a split, give its rows one number under Split, and each branch a number and its Fraction.",
    ];

    private readonly MapNode root = ProblemNodes.Of(
        problem with
        {
            Streams = [.. problem.Streams.Select(WithSurfaceOnSegments)],
        }
    );

    public static void Write(Problem problem, Stream stream)
    {
        using SheetWriter writer = new();
        new ProblemWorkbookWriter(problem, writer).AddSheets();
        writer.Save(stream);
    }

    /// <summary>A stream in segments has no row of its own for a film coefficient or an approach.</summary>
    private static PlantStream WithSurfaceOnSegments(PlantStream stream)
    {
        static StreamSegment Completed(StreamSegment segment, StreamPart part) =>
            segment with
            {
                FilmCoefficient = part.Surface.FilmCoefficient,
                ApproachContribution = part.Surface.ApproachContribution,
            };

        return stream with
        {
            Segments = [.. stream.Segments.Zip(stream.Parts(), Completed)],
        };
    }

    private void AddSheets()
    {
        ItemSheet[] inOrder = [.. ItemSheets.OrderBy(layout => layout.Tab)];
        writer.Add(Settings, [SettingColumn, ValueColumn, UnitColumn], SettingRows.Select(RowOfSetting));
        foreach (ItemSheet layout in inOrder.Where(layout => layout.Tab < PlantTab))
        {
            AddItems(layout);
        }

        PlantSheets.AddStreams(writer, problem);
        PlantSheets.AddUtilities(writer, problem);
        foreach (ItemSheet layout in inOrder.Where(layout => layout.Tab >= PlantTab))
        {
            AddItems(layout);
        }

        writer.Add(Help, ["How to fill this in"], Guide.Select(line => new[] { line }));
    }

    private object?[] RowOfSetting(Field setting)
    {
        string? unit = setting.BareUnit.Length > 0 ? setting.BareUnit : null;
        return [setting.Title, CellValues.Of(setting, root), unit];
    }

    private void AddItems(ItemSheet layout)
    {
        List<Row> rows = RowsOf(layout);
        List<Field> columns = [.. layout.Columns];
        foreach (Key key in layout.KeysByComponent)
        {
            // A required key has a column for every component, to be filled in. Another has those that are in use.
            IEnumerable<Field> fields = problem.Components.Select(component => Field.OfComponent(key, component.Name));
            columns.AddRange(fields.Where(field => key.IsRequired || rows.Exists(row => row.Has(field))));
        }

        string[] headings = [.. columns.Select(column => column.Heading)];
        writer.Add(layout.Name, headings, rows.Select(row => columns.ConvertAll(row.CellOf)));
    }

    private List<Row> RowsOf(ItemSheet layout)
    {
        if (root.At(layout.ParentPath) is not MapNode parent)
        {
            return [];
        }

        if (layout.Owner is null)
        {
            return [.. layout.RowsOf(parent).Select(keys => new Row(NameIn(keys), keys))];
        }

        List<Row> rows = [];
        foreach (MapEntry owner in parent.Entries)
        {
            rows.AddRange(layout.RowsOf((MapNode)owner.Value).Select(keys => new Row(owner.Key, keys)));
        }

        return rows;
    }

    private static string? NameIn(MapNode keys) => (keys[ItemSheet.NameKey] as ScalarNode)?.Text;

    /// <summary>An item's keys, and its name or its owner's for the column that stands for no key.</summary>
    private sealed record Row(string? Name, MapNode Keys)
    {
        public bool Has(Field field) => Keys.At(field.Path) is not null;

        public object? CellOf(Field field) => field.Path.Length == 0 ? Name : CellValues.Of(field, Keys);
    }
}
