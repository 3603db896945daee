using Sephex.Formats.Components;
using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Problems;

/// <summary>
/// Reads a problem file: first the keys that the others depend on, then the rest by the table of keys.
/// </summary>
internal static class ProblemBinder
{
    private const string CostBasisKey = "cost_basis";
    private const string ComponentsKey = "components";

    public static Problem Bind(Fields root)
    {
        FormatVersion.Check(root, ProblemKeys.Format);

        // A table that is named has been joined in by now, and its key removed.
        root[NamedTable.Key]?.Fail("is given twice", "Name one table");

        // Prices are converted by the cost basis, and molar flows by the components' molar masses.
        QuantityReader quantities = root.Map.Reading.Quantities;
        quantities.Basis = root[CostBasisKey]?.Keys(BindCostBasis) ?? new CostBasis();
        ComponentBinder componentBinder = new(root[ComponentLibrary.Key], new ComponentNeeds(root));
        Problem problem = new() { Components = root.Named(ComponentsKey, componentBinder.Bind) };

        Key[] otherKeys = Array.FindAll(ProblemKeys.Root.Keys, key => !IsReadFirst(key));
        problem = (Problem)new KeyBinder(problem.Components).Fill(problem, otherKeys, root);

        // Where no currency is stated, the first price that names one has set it.
        string currency = quantities.Currency ?? quantities.Basis.Currency;
        return problem with { CostBasis = quantities.Basis with { Currency = currency } };
    }

    private static bool IsReadFirst(Key key) =>
        key.Name is "format" or NamedTable.Key or CostBasisKey or ComponentLibrary.Key or ComponentsKey;

    private static CostBasis BindCostBasis(Fields fields)
    {
        Section section = ProblemKeys.CostBasis;
        CostBasis basis = (CostBasis)KeyBinder.Plain.Fill(section.Blank, section.Keys, fields);
        if (fields["currency"] is not null)
        {
            fields.Map.Reading.Quantities.Currency = basis.Currency;
        }

        return basis;
    }
}
