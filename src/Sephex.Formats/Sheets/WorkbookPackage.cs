using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Sheets;

/// <summary>Looks inside a zipped workbook for what the workbook reader does not tell.</summary>
internal static class WorkbookPackage
{
    /// <summary>Refuses one that unpacks to too much, and returns the errors and the formulas without a stored value, which would pass for blank cells.</summary>
    public static Dictionary<Place, string> Inspect(byte[] bytes, string path)
    {
        // An entry's stream ends at its declared length, so a false one unpacks no more.
        using ZipArchive zip = new(new MemoryStream(bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > (long)InputLimits.UnpackedMegabytes << 20)
        {
            throw new InvalidInputException(
                path,
                $"the workbook unpacks to more than the limit of {InputLimits.UnpackedMegabytes} MB",
                "Copy the stream table alone into a new workbook"
            );
        }

        if (zip.GetEntry("xl/workbook.xml") is null)
        {
            throw new InvalidInputException(
                path,
                "this is not an xlsx workbook; xlsb, ods and Numbers files are not read",
                "Open it in its program and use Save As with the type Excel Workbook (.xlsx)"
            );
        }

        Dictionary<Place, string> defects = [];
        Dictionary<string, string> parts = Elements(zip, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(link => AttributeOf(link, "Id"), link => AttributeOf(link, "Target"));
        foreach (XElement sheet in Elements(zip, "xl/workbook.xml", "sheet"))
        {
            string target = parts.GetValueOrDefault(AttributeOf(sheet, "id"), "");
            if (zip.GetEntry(target.StartsWith('/') ? target[1..] : "xl/" + target) is ZipArchiveEntry entry)
            {
                FindDefects(entry, new Place(path) { Sheet = AttributeOf(sheet, "name"), IsTable = true }, defects);
            }
        }

        return defects;
    }

    private static string AttributeOf(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

    private static List<XElement> Elements(ZipArchive zip, string part, string name)
    {
        using XmlReader? xml = zip.GetEntry(part) is ZipArchiveEntry entry ? InputFile.OpenXml(entry.Open()) : null;
        return xml is null
            ? []
            : [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static void FindDefects(ZipArchiveEntry entry, Place sheet, Dictionary<Place, string> found)
    {
        using XmlReader xml = InputFile.OpenXml(entry.Open());
        (string address, string? type, bool formula, string? stored, string inside) = ("", null, false, null, "");
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                inside = xml.LocalName;
                (address, type, formula, stored) =
                    inside == "c"
                        ? (xml.GetAttribute("r") ?? "", xml.GetAttribute("t"), false, null)
                        : (address, type, formula || inside == "f", stored);
            }

            stored = xml.NodeType == XmlNodeType.Text && inside == "v" ? xml.Value : stored;

            // A formula that gives text may rightly give none.
            bool defective = type == "e" || (formula && stored is null && type is not ("str" or "inlineStr"));
            if (
                xml is { NodeType: XmlNodeType.EndElement, LocalName: "c" }
                && defective
                && int.TryParse(address.SkipWhile(char.IsAsciiLetter).ToArray(), out int line)
            )
            {
                int column = address
                    .TakeWhile(char.IsAsciiLetter)
                    .Aggregate(0, (sum, letter) => (26 * sum) + letter - 'A' + 1);
                found[sheet with { Line = line, Column = column }] =
                    type == "e" ? $"holds the error {stored}" : "holds a formula with no stored value";
            }
        }
    }
}
