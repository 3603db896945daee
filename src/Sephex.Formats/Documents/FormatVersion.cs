using Sephex.Formats.Quantities;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats.Documents;

/// <summary>The <c>format</c> key of problem files and results. A file without it is taken as format 1.</summary>
internal static class FormatVersion
{
    public static void Check(Fields root, int newest)
    {
        if (root["format"] is not Value value)
        {
            return;
        }

        double format = value.Number(Dimension.Number);
        if (format > newest)
        {
            // Nothing else in a newer file can be judged.
            throw new InvalidInputException(
                value.Node.Place.ToString(),
                $"format {Wording.Number(format)} is newer than this version reads, which is {newest}",
                "Update Sephex"
            );
        }

        if (format < 1)
        {
            value.Fail($"there is no format {Wording.Number(format)}", $"Write format: {newest}");
        }
    }
}
