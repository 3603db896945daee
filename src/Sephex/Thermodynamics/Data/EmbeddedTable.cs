using System.Globalization;

namespace Sephex.Thermodynamics.Data;

/// <summary>The tables that tools/make_component_tables.py writes: cells between tabs, and comments after #.</summary>
internal static class EmbeddedTable
{
    public static List<string[]> Read(string name)
    {
        using StreamReader reader = new(typeof(EmbeddedTable).Assembly.GetManifestResourceStream(name)!);
        List<string[]> rows = [];
        while (reader.ReadLine() is string line)
        {
            if (!line.StartsWith('#'))
            {
                rows.Add(line.Split('\t'));
            }
        }

        return rows;
    }

    public static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    public static int Whole(string cell) => int.Parse(cell, CultureInfo.InvariantCulture);
}
