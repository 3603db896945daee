using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks the settings of generated columns against the rest of the problem.</summary>
internal sealed class ColumnValidator(Problem problem, ColumnSettings settings, FaultList faults)
{
    private readonly string[] components = [.. problem.Components.Select(component => component.Name)];

    public void Check()
    {
        if (!settings.ChoosesPressures && settings.Pressures.Count is 0 or > Limits.ColumnPressures)
        {
            faults.Add(
                "columns.pressures",
                $"lists {Count(settings.Pressures.Count, "pressure")}",
                $"List 1 to {Limits.ColumnPressures}, in bar, or write auto"
            );
        }

        if (problem.Separators.Any(type => type.Name == ColumnSettings.TypeName))
        {
            faults.Add(
                $"separators.{ColumnSettings.TypeName}",
                $"{Quote(ColumnSettings.TypeName)} is the type of the generated columns",
                "Rename this separator"
            );
        }

        for (int index = 0; index < settings.Forbidden.Count; index++)
        {
            CheckCut($"columns.forbidden[{index}]", settings.Forbidden[index]);
        }
    }

    private void CheckCut(string path, ForbiddenCut cut)
    {
        CheckComponent($"{path}.part", cut.Part);
        CheckComponent($"{path}.from", cut.From);
        if (cut.Part == cut.From)
        {
            faults.Add($"{path}.from", $"names {Quote(cut.From)} twice", "Name two different components");
        }
    }

    private void CheckComponent(string path, string name)
    {
        if (!components.Contains(name))
        {
            faults.Add(path, $"unknown component {Quote(name)}", Suggest(name, components));
        }
    }
}
