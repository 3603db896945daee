using Sephex.Formats;

namespace Sephex.Tests.Support;

/// <summary>Benzene and toluene in equal moles, for one generated column at one atmosphere.</summary>
internal static class Binary
{
    public static Problem Problem
    {
        get
        {
            Problem btx = Example("btx");
            return btx with
            {
                Components = [.. btx.Components.Take(2)],
                Feeds =
                [
                    btx.Feeds[0] with
                    {
                        Flows = btx
                            .Components.Take(2)
                            .ToDictionary(component => component.Name, component => 0.05 * component.MolarMass!.Value),
                    },
                ],
                Products = [.. btx.Products.Take(2)],
                Columns = new ColumnSettings(),
            };
        }
    }

    public static Problem Parse(string old, string replacement) =>
        ProblemFile.Parse(ExampleText("btx").With(old, replacement));
}
