using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Sheets;

/// <summary>
/// Looks inside a zipped workbook for what the workbook reader does not tell. The names of its parts and elements are
/// those of SpreadsheetML (ECMA-376).
/// </summary>
internal static class WorkbookPackage
{
    private const string WorkbookPart = "xl/workbook.xml";
    private const string LinksPart = "xl/_rels/workbook.xml.rels";

    /// <summary>
    /// Refuses a workbook that unpacks to too much. Returns its errors and its formulas without a stored value, which
    /// would pass for empty cells.
    /// </summary>
    public static Dictionary<Place, string> Inspect(byte[] bytes, string path)
    {
        using ZipArchive zip = new(new MemoryStream(bytes));
        RefuseIfUnreadable(zip, path);

        Dictionary<string, string> targetsById = Elements(zip, LinksPart, "Relationship")
            .ToDictionary(link => AttributeOf(link, "Id"), link => AttributeOf(link, "Target"));
        Dictionary<Place, string> defects = [];
        foreach (XElement sheet in Elements(zip, WorkbookPart, "sheet"))
        {
            string target = targetsById.GetValueOrDefault(AttributeOf(sheet, "id"), "");
            string part = target.StartsWith('/') ? target[1..] : "xl/" + target;
            if (zip.GetEntry(part) is ZipArchiveEntry entry)
            {
                FindDefects(entry, new Place(path) { Sheet = AttributeOf(sheet, "name"), IsTable = true }, defects);
            }
        }

        return defects;
    }

    private static void RefuseIfUnreadable(ZipArchive zip, string path)
    {
        // An entry's stream ends at its declared length, so a false one unpacks no more.
        double unpackedBytes = zip.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > InputLimits.BytesIn(InputLimits.UnpackedMegabytes))
        {
            throw new InvalidInputException(
                path,
                $"the workbook unpacks to more than the limit of {InputLimits.UnpackedMegabytes} MB",
                "Copy the stream table alone into a new workbook"
            );
        }

        if (zip.GetEntry(WorkbookPart) is null)
        {
            throw new InvalidInputException(
                path,
                "this is not an xlsx workbook; xlsb, ods and Numbers files are not read",
                "Open it in its program and use Save As with the type Excel Workbook (.xlsx)"
            );
        }
    }

    /// <summary>In any namespace, since strict and transitional workbooks differ in those.</summary>
    private static string AttributeOf(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

    private static List<XElement> Elements(ZipArchive zip, string part, string name)
    {
        if (zip.GetEntry(part) is not ZipArchiveEntry entry)
        {
            return [];
        }

        using XmlReader xml = InputFile.OpenXml(entry.Open());
        return [.. XDocument.Load(xml).Descendants().Where(element => element.Name.LocalName == name)];
    }

    private static void FindDefects(ZipArchiveEntry entry, Place sheet, Dictionary<Place, string> defects)
    {
        using XmlReader xml = InputFile.OpenXml(entry.Open());

        // An address is optional: without one, a row or a cell is the next after the last.
        int line = 0;
        int column = 0;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                line = int.TryParse(xml.GetAttribute("r"), out int numbered) ? numbered : line + 1;
                column = 0;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                string? address = xml.GetAttribute("r");
                column = address is null ? column + 1 : Place.ColumnNamed(address.TakeWhile(char.IsAsciiLetter));
                if (!xml.IsEmptyElement && ReadDefect(xml) is string defect)
                {
                    defects[sheet with { Line = line, Column = column }] = defect;
                }
            }
        }
    }

    /// <summary>Reads on to the end of a cell. Null when nothing is wrong with it.</summary>
    private static string? ReadDefect(XmlReader xml)
    {
        string? type = xml.GetAttribute("t");
        int cellDepth = xml.Depth;
        bool hasFormula = false;
        string? storedValue = null;
        string openElement = "";
        while (xml.Read() && xml.Depth > cellDepth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                openElement = xml.LocalName;
                hasFormula |= openElement == "f";
            }
            else if (xml.NodeType == XmlNodeType.Text && openElement == "v")
            {
                storedValue = xml.Value;
            }
        }

        if (type == "e")
        {
            return $"holds the error {storedValue}";
        }

        // A formula that gives text may rightly give none.
        bool givesText = type is "str" or "inlineStr";
        return hasFormula && storedValue is null && !givesText ? "holds a formula with no stored value" : null;
    }
}
