using Sephex.Networks;
using Sephex.Problems;
using Sephex.Text;

namespace Sephex.Reports.Grids;

/// <summary>What heaters and coolers are marked with: H or C, numbered where several of that kind are in use.</summary>
internal sealed class UtilityCodes(Problem problem, Network network)
{
    public IReadOnlyList<string> InUse { get; } =
    [.. network.Utilities.Where(use => use.Duty > 0).Select(use => use.Name)];

    public string Of(string utility)
    {
        UtilityKind kind = KindOf(utility);
        string letter = kind == UtilityKind.Hot ? "H" : "C";
        List<string> alike = [.. InUse.Where(other => KindOf(other) == kind)];
        return alike.Count > 1 ? letter + Wording.Number(alike.IndexOf(utility) + 1) : letter;
    }

    private UtilityKind KindOf(string utility) => problem.Utilities.First(known => known.Name == utility).Kind;
}
