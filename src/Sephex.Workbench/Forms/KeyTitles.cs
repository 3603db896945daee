using Sephex.Formats.Editing;

namespace Sephex.Workbench.Forms;

/// <summary>Paths in the words of the forms.</summary>
public static class KeyTitles
{
    public const string Separator = " › ";

    /// <summary>Such as "Utilities › Steam › Price".</summary>
    public static string Of(IEnumerable<string> path)
    {
        List<string> titles = [];
        KeyDescription? key = KeyDescription.Root;
        foreach (string step in path)
        {
            KeyDescription? inner = key?.SectionForm()?.Keys.FirstOrDefault(other => other.Name == step);
            bool isIndex = key?.Kind == KeyKind.List && step.All(char.IsAsciiDigit);
            titles.Add(inner?.Title ?? (isIndex && int.TryParse(step, out int index) ? $"{index + 1}" : step));
            key = inner ?? key?.Item;
        }

        return string.Join(Separator, titles);
    }

    /// <summary>The key itself if it is a section, or the form in which it is one; null if it never is.</summary>
    public static KeyDescription? SectionForm(this KeyDescription key) =>
        key.Kind == KeyKind.Section ? key : key.Forms.FirstOrDefault(form => form.Kind == KeyKind.Section);
}
