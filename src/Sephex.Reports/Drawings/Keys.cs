using Sephex.Networks;

namespace Sephex.Reports.Drawings;

/// <summary>
/// The keys by which the same item is marked in every drawing and table. They are numbered as they are first asked
/// for, and so hold none of the user's text.
/// </summary>
internal sealed class Keys(string prefix = "k")
{
    private readonly Dictionary<string, string> keys = [];

    public string Feed(string name) => Of("feed", name);

    public string Unit(string id) => Of("unit", id);

    public string Exchanger(string id) => Of("exchanger", id);

    /// <summary>Several exchangers that are drawn as one.</summary>
    public string Exchangers(string ids) => Of("exchangers", ids);

    public string Product(string name) => Of("product", name);

    public string Side(SideKind kind, string name) => Of(kind.ToString(), name);

    private string Of(string kind, string name)
    {
        string item = $"{kind} {name}";
        if (!keys.TryGetValue(item, out string? key))
        {
            key = prefix + keys.Count;
            keys.Add(item, key);
        }

        return key;
    }
}
