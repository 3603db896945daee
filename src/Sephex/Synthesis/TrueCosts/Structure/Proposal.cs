using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>A flowsheet with an estimate of its whole cost.</summary>
internal sealed record Proposal(Flowsheet Flowsheet, double Estimate)
{
    /// <summary>Equal for flowsheets that send the same mixtures to the same separators.</summary>
    public static string SignatureOf(Flowsheet flowsheet)
    {
        IEnumerable<string> ids = UnitKey.AllOf(flowsheet).Select(unit => unit.Id);
        return string.Join(' ', ids.Distinct().Order(StringComparer.Ordinal));
    }
}
