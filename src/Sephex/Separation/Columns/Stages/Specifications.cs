namespace Sephex.Separation.Columns.Stages;

/// <summary>What is fixed at the top of a column, in place of the condenser's duty.</summary>
internal enum TopSetting
{
    Reflux,

    /// <summary>The share of the heavy key that leaves at the top.</summary>
    Leak,
}

/// <summary>What is fixed at the bottom of a column, in place of the reboiler's duty.</summary>
internal enum BottomSetting
{
    /// <summary>The flow of the bottoms.</summary>
    Flow,

    /// <summary>The share of the light key that leaves at the bottom.</summary>
    Leak,
}

/// <summary>The two figures that a column of given stages is free to have, each as its logarithm.</summary>
internal sealed record Specifications(TopSetting Top, double LogTop, BottomSetting Bottom, double LogBottom)
{
    /// <summary>
    /// Both keys leak just as much as they may. The reflux follows; too short a column has no solution.
    /// </summary>
    public static Specifications Recoveries(ColumnCut cut) =>
        new(TopSetting.Leak, cut.AllowedAtTop, BottomSetting.Leak, cut.AllowedAtBottom);

    /// <summary>
    /// The light key is stripped as far as it must be. The leak at the top follows, whatever the stages.
    /// </summary>
    public static Specifications RefluxAndStripping(ColumnCut cut, double reflux) =>
        new(TopSetting.Reflux, Math.Log(reflux), BottomSetting.Leak, cut.AllowedAtBottom);

    public static Specifications RefluxAndBottoms(double reflux, double bottoms) =>
        new(TopSetting.Reflux, Math.Log(reflux), BottomSetting.Flow, Math.Log(bottoms));
}
