using Sephex.Separation;

namespace Sephex.Synthesis.TrueCosts.Structure;

/// <summary>A unit of the superstructure: an operation on a mixture.</summary>
internal sealed record UnitKey(Mixture Mixture, Operation Operation)
{
    /// <summary>The surcharge that keeps a unit out of the linear model's answer.</summary>
    public const double Barred = double.PositiveInfinity;

    /// <summary>Unique in the superstructure, since every divider belongs to one mixture.</summary>
    public string Id => $"{Mixture.Dividers[0].Index}:{Operation.Index}";

    public static UnitKey Of(PlannedUnit unit) => new(unit.Mixture, unit.Operation);

    public static IEnumerable<UnitKey> AllOf(Flowsheet flowsheet) => flowsheet.Units.Select(Of);

    /// <summary>A surcharge that bars every other unit.</summary>
    public static Func<Mixture, Operation, double> Only(HashSet<UnitKey> units) =>
        (mixture, operation) => units.Contains(new UnitKey(mixture, operation)) ? 0 : Barred;
}
