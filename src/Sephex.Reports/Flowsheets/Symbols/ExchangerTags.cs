using Sephex.Networks;
using Sephex.Reports.Drawings;

namespace Sephex.Reports.Flowsheets.Symbols;

/// <summary>
/// A row of tags for the exchangers on a stream or latent heat. The last tag stands for all that have no room, and is
/// marked for any of them. Lengths are in pixels.
/// </summary>
internal sealed class ExchangerTags(Exchanger[] exchangers, Keys keys)
{
    private const int MostTags = 3;
    private const double TagHeight = 16;
    private const double Padding = 9;
    private const double Gap = 3;

    private readonly Tag[] tags = TagsOf(exchangers);

    public bool IsEmpty => tags.Length == 0;

    public double Width => tags.Sum(tag => Font.Small.WidthOf(tag.Text) + (Padding + Gap));

    /// <summary><paramref name="y"/> is the middle of the row.</summary>
    public void Draw(Canvas canvas, double left, double y)
    {
        double x = left;
        foreach (Tag tag in tags)
        {
            double width = Font.Small.WidthOf(tag.Text) + Padding;
            using (ItemOf(canvas, tag))
            {
                canvas.Box(StyleOf(tag), x, y - (TagHeight / 2), width, TagHeight, radius: TagHeight / 2);
                canvas.Text("small middle", x + (width / 2), y, tag.Text);
            }

            x += width + Gap;
        }
    }

    private static Tag[] TagsOf(Exchanger[] exchangers)
    {
        static Tag Single(Exchanger exchanger) => new(exchanger.Id, [exchanger]);
        if (exchangers.Length <= MostTags)
        {
            return [.. exchangers.Select(Single)];
        }

        const int Shown = MostTags - 1;
        Exchanger[] rest = exchangers[Shown..];
        return [.. exchangers[..Shown].Select(Single), new Tag($"+{rest.Length}", rest)];
    }

    /// <summary>Heaters and coolers have their colours.</summary>
    private static string StyleOf(Tag tag) =>
        tag.Exchangers switch
        {
            [{ Hot.Kind: SideKind.Utility }] => "shape hot",
            [{ Cold.Kind: SideKind.Utility }] => "shape cold",
            _ => "shape",
        };

    private OpenElement ItemOf(Canvas canvas, Tag tag)
    {
        if (tag.Exchangers is [Exchanger only])
        {
            return canvas.Item(keys.Exchanger(only.Id), ExchangerDescription.Of(only));
        }

        string[] ids = [.. tag.Exchangers.Select(exchanger => exchanger.Id)];
        string list = string.Join(", ", ids);
        return canvas.Item(keys.Exchangers(list), list, ids.Select(keys.Exchanger));
    }

    private sealed record Tag(string Text, Exchanger[] Exchangers);
}
