using Sephex.Problems.Keys;
using Sephex.Thermodynamics;
using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks the user's parameters of pairs, and that the model which is asked for has its data.</summary>
internal sealed class ModelValidator(Problem problem, ColumnSettings settings, FaultList faults)
{
    private readonly KnownComponents known = new(problem, faults);

    /// <summary>Call last: the model is judged only when the components' own data have no fault.</summary>
    public void Check()
    {
        for (int index = 0; index < settings.Pairs.Count; index++)
        {
            CheckPair($"columns.pairs[{index}]", settings.Pairs[index], earlier: settings.Pairs.Take(index));
        }

        if (faults.Items.Count > 0)
        {
            return;
        }

        if (ModelChoice.Of(problem).Lacking(settings.Model, ModelChoice.Distilled(problem)) is string lacking)
        {
            string remedy = settings.Model == ThermodynamicModel.Nrtl ? "Add them under pairs" : "Give what is missing";
            string word = ColumnKeys.Models.WordFor(settings.Model);
            faults.Add("columns.model", $"{word} cannot be used, as {lacking}", $"{remedy}, or choose another model");
        }
    }

    private void CheckPair(string path, ComponentPair pair, IEnumerable<ComponentPair> earlier)
    {
        if (pair.Components is not [string one, string other] || one == other)
        {
            faults.Add(
                $"{path}.components",
                $"lists {List(pair.Components.Select(Quote))}".TrimEnd(),
                "List two different components"
            );
            return;
        }

        known.Check($"{path}.components[0]", one);
        known.Check($"{path}.components[1]", other);
        if (pair is { Nrtl: null, Kij: null })
        {
            faults.Add(path, "has neither nrtl nor kij", "Give one or both");
        }

        if (earlier.Any(before => before.IsOf(one, other)))
        {
            faults.Add(path, $"{Quote(one)} with {Quote(other)} is listed twice", "Merge the two entries");
        }
    }
}
