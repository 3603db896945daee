namespace Sephex.Optimization;

/// <summary>Where a column or row stands in a basis. The values are those of kHighsBasisStatus.</summary>
internal enum BasisStatus
{
    AtLower = 0,
    Basic = 1,
    AtUpper = 2,
}
