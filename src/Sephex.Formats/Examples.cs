using Sephex.Formats.Documents;
using Sephex.Formats.Problems;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Formats;

/// <summary>The built-in example problems.</summary>
public static class Examples
{
    private const string Folder = "examples/";

    /// <summary>Their names, in alphabetical order.</summary>
    public static IReadOnlyList<string> Names =>
        [
            .. EmbeddedText
                .Names.Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
                .Select(name => name[Folder.Length..])
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>An example's problem file, with its comments. <see cref="ProblemFile.Parse"/> reads it.</summary>
    /// <exception cref="InvalidInputException">There is no such example.</exception>
    public static string TextOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        IReadOnlyList<string> names = Names;
        if (!names.Contains(name))
        {
            throw new InvalidInputException(
                null,
                $"there is no example {Wording.Quote(name)}",
                Wording.Suggest(name, names)
            );
        }

        return EmbeddedText.Read(Folder + name);
    }

    /// <summary>What an example is about, in one line.</summary>
    /// <exception cref="InvalidInputException">There is no such example.</exception>
    public static string TitleOf(string name)
    {
        ScalarNode? title = ProblemDocument.Parse(TextOf(name), name).Root["name"] as ScalarNode;
        return title?.Text ?? "";
    }
}
