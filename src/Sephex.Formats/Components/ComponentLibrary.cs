using System.Xml;
using Sephex.Formats.Documents;
using Sephex.Problems;

namespace Sephex.Formats.Components;

/// <summary>A ChemSep pure-component file in XML.</summary>
internal sealed class ComponentLibrary
{
    public const string Key = "component_library";

    private const string Remedy = "Name ChemSep's pure-component data in XML, such as chemsep1.xml";

    // How deep the elements stand, as in <compounds><compound><VaporPressure><A>.
    private const int CompoundDepth = 1;
    private const int PropertyDepth = 2;
    private const int ConstantDepth = 3;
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
        catch (XmlException error) when (error.Message.Contains("DTD", StringComparison.Ordinal))
        {
            const string Message = "the file has a document type declaration, which is not read";
            throw new InvalidInputException(path, Message, "Remove its <!DOCTYPE …>");
        }
        catch (XmlException error)
        {
            Place place = new(path, error.LineNumber, error.LinePosition);
            throw new InvalidInputException(place.ToString(), "this is not well-formed XML", Remedy);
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
        string wanted = name.Trim();
        LibraryRecord[] named = [.. records.Where(record => Same(wanted, record.Name!) || wanted == record.Cas)];
        return named.Length > 0 ? named : [.. records.Where(record => Same(Bare(wanted), Bare(record.Name!)))];
    }

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static string Bare(string name) => string.Concat(name.Where(letter => letter is not (' ' or '-' or '_')));

    private void Read(XmlReader xml, string path)
    {
        IXmlLineInfo position = (IXmlLineInfo)xml;
        LibraryRecord? record = null;
        string property = "";
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            Place place = new(path, position.LineNumber, position.LinePosition);
            switch (xml.Depth)
            {
                case CompoundDepth when xml.LocalName == "compound":
                    record = new LibraryRecord(place);
                    records.Add(record);
                    break;
                case CompoundDepth:
                    record = null;
                    break;
                case PropertyDepth:
                    property = xml.LocalName;
                    Keep(property);
                    break;
                case ConstantDepth when property == LibraryRecord.GroupsElement:
                    record?.AddGroup(xml.GetAttribute("id"), xml.GetAttribute("value"));
                    break;
                case ConstantDepth:
                    Keep($"{property}.{xml.LocalName}");
                    break;
                case > DeepestElement:
                    const string Message = "the elements are nested more deeply than a component library's";
                    throw new InvalidInputException(place.ToString(), Message, Remedy);
            }
        }

        void Keep(string element)
        {
            if (LibraryRecord.Units.ContainsKey(property))
            {
                record?.Add(element, xml.GetAttribute("value"), xml.GetAttribute("units"));
            }
        }
    }
}
