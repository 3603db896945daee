namespace Sephex.Networks.Verification;

/// <summary>
/// What names one stream, latent heat or utility in a network. Two of different kinds may share a name.
/// </summary>
internal sealed record SideKey(SideKind Kind, string Name)
{
    public static SideKey Of(ExchangerSide side) => new(side.Kind, side.Name);

    public static SideKey Of(StreamPath path) => new(path.Kind, path.Name);
}
