namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// One component's two flows between a stage and the next, as logarithms, made to agree with the balance around the
/// nearer end of the column: above the feed the vapour is the liquid plus the distillate, and below it the liquid is
/// the vapour plus the bottoms.
/// </summary>
/// <param name="Rising">The vapour from the lower stage.</param>
/// <param name="Falling">The liquid from the upper stage.</param>
/// <param name="RisingError">By how much the present guess of the vapour is above that.</param>
/// <param name="FallingError">Likewise for the liquid.</param>
internal readonly record struct Crossing(double Rising, double Falling, double RisingError, double FallingError)
{
    public double Larger => Math.Max(Rising, Falling);
}
