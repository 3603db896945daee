namespace Sephex.Tests.Support;

/// <summary>
/// McCabe and Thiele's construction for benzene and toluene in equal moles at one atmosphere. It uses Antoine's
/// equation and nothing of the library.
/// </summary>
internal static class SteppedColumn
{
    private const double Pascal = 101_325;
    private const double FeedFraction = 0.5;

    /// <summary>From pure benzene to pure toluene, a thousandth of a kelvin apart.</summary>
    private static readonly (double X, double Y)[] Curve =
    [
        .. Enumerable.Range(0, 32_000).Select(step => EquilibriumAt(352.5 + (step / 1000.0))),
    ];

    public static double MinimumReflux(double recovery)
    {
        double pinch = Curve.First(point => point.X <= FeedFraction).Y;
        return (recovery - pinch) / (pinch - FeedFraction);
    }

    /// <summary>The stages with the reboiler, and the one that is fed.</summary>
    public static (int Stages, int FeedStage) Step(double recovery, double reflux)
    {
        double bottoms = 1 - recovery;
        double Rectifying(double x) => recovery - (reflux / (reflux + 1) * (recovery - x));
        double strippingSlope = (Rectifying(FeedFraction) - bottoms) / (FeedFraction - bottoms);
        double Stripping(double x) => bottoms + (strippingSlope * (x - bottoms));

        List<double> liquids = [];
        double vapour = recovery;
        while (liquids.Count == 0 || liquids[^1] > bottoms)
        {
            double liquid = Curve.First(point => point.Y <= vapour).X;
            liquids.Add(liquid);
            vapour = liquid > FeedFraction ? Rectifying(liquid) : Stripping(liquid);
        }

        return (liquids.Count, liquids.FindIndex(liquid => liquid <= FeedFraction) + 1);
    }

    private static (double X, double Y) EquilibriumAt(double kelvin)
    {
        double benzene = Math.Exp(21.075 - (2977.3 / (kelvin - 41.505)));
        double toluene = Math.Exp(20.864 - (3019.2 / (kelvin - 60.13)));
        double x = (Pascal - toluene) / (benzene - toluene);
        return (x, x * benzene / Pascal);
    }
}
