using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>A unit of the superstructure: an operation on a mixture.</summary>
internal sealed record UnitKey(Mixture Mixture, Operation Operation)
{
    public string Id => $"{Mixture.Dividers[0].Index}:{Operation.Index}";

    public static UnitKey Of(PlannedUnit unit) => new(unit.Mixture, unit.Operation);

    /// <summary>A surcharge that bars every other unit.</summary>
    public static Func<Mixture, Operation, double> Only(HashSet<UnitKey> units) =>
        (mixture, operation) => units.Contains(new UnitKey(mixture, operation)) ? 0 : double.PositiveInfinity;
}

/// <summary>A flowsheet with an estimate of its whole cost.</summary>
internal sealed record Proposal(Flowsheet Flowsheet, double Estimate)
{
    public static IEnumerable<UnitKey> UnitsOf(Flowsheet flowsheet) => flowsheet.Units.Select(UnitKey.Of);

    /// <summary>Equal for flowsheets that send the same mixtures to the same separators.</summary>
    public static string SignatureOf(Flowsheet flowsheet) =>
        string.Join(' ', UnitsOf(flowsheet).Select(unit => unit.Id).Distinct().Order(StringComparer.Ordinal));
}
