using Sephex.Networks;

namespace Sephex.Reports.Drawings;

/// <summary>The keys by which the same item is marked in every drawing and table. They hold none of the user's text.</summary>
internal sealed class Keys(string prefix = "k")
{
    private readonly Dictionary<string, string> keys = [];

    public string Unit(string id) => Of("unit", id);

    public string Exchanger(string id) => Of("exchanger", id);

    public string Product(string name) => Of("product", name);

    public string Side(SideKind kind, string name) => Of(kind.ToString(), name);

    private string Of(string kind, string name) =>
        keys.TryGetValue($"{kind} {name}", out string? key) ? key : keys[$"{kind} {name}"] = prefix + keys.Count;
}
