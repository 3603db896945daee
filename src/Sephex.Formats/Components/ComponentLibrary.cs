using System.Xml;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Components;

/// <summary>A ChemSep pure-component file in XML.</summary>
internal sealed class ComponentLibrary
{
    public const string Key = "component_library";

    private const string Remedy = "Name ChemSep's pure-component data in XML, such as chemsep1.xml";
    private const int DeepestElement = 8;

    private readonly List<LibraryRecord> records = [];

    /// <exception cref="InvalidInputException">The file is no such library.</exception>
    public ComponentLibrary(string path)
    {
        using MemoryStream bytes = new(InputFile.ReadBytes(path, InputLimits.TableMegabytes));
        try
        {
            using XmlReader xml = InputFile.OpenXml(bytes);
            Read(xml, path);
        }
        catch (XmlException error)
        {
            throw error.Message.Contains("DTD", StringComparison.Ordinal)
                ? new InvalidInputException(
                    path,
                    "the file has a document type declaration, which is not read",
                    "Remove its <!DOCTYPE …>"
                )
                : new InvalidInputException(
                    new Place(path, error.LineNumber, error.LinePosition).ToString(),
                    "this is not well-formed XML",
                    Remedy
                );
        }

        records.RemoveAll(record => record.Name is null);
        if (records.Count == 0)
        {
            throw new InvalidInputException(path, "the file holds no <compound> with a <CompoundID>", Remedy);
        }
    }

    public IEnumerable<string> Names => records.Select(record => record.Name!).Distinct();

    /// <summary>By name or CAS number. Case does not count, and spaces and hyphens only where they decide.</summary>
    public LibraryRecord[] Find(string name)
    {
        static string Bare(string text) => string.Concat(text.Where(letter => letter is not (' ' or '-' or '_')));
        name = name.Trim();
        LibraryRecord[] named =
        [
            .. records.Where(record =>
                name.Equals(record.Name, StringComparison.OrdinalIgnoreCase) || name == record.Cas
            ),
        ];
        return named.Length > 0
            ? named
            : [.. records.Where(record => Bare(name).Equals(Bare(record.Name!), StringComparison.OrdinalIgnoreCase))];
    }

    private void Read(XmlReader xml, string path)
    {
        LibraryRecord? record = null;
        string property = "";
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            Place place = new(path, ((IXmlLineInfo)xml).LineNumber, ((IXmlLineInfo)xml).LinePosition);
            if (xml.Depth > DeepestElement)
            {
                throw new InvalidInputException(
                    place.ToString(),
                    "the elements are nested more deeply than a component library's",
                    Remedy
                );
            }

            if (xml.Depth == 1)
            {
                record = xml.LocalName == "compound" ? new LibraryRecord(place) : null;
                records.AddRange(record is null ? [] : [record]);
            }
            else if (
                xml.Depth is 2 or 3
                && LibraryRecord.Units.ContainsKey(property = xml.Depth == 2 ? xml.LocalName : property)
            )
            {
                record?.Add(
                    xml.Depth == 2 ? property : $"{property}.{xml.LocalName}",
                    xml.GetAttribute("value"),
                    xml.GetAttribute("units")
                );
            }
        }
    }
}
