using System.Globalization;
using Sephex.Formats.Editing;
using Sephex.Problems;

namespace Sephex.Workbench.Sittings;

/// <summary>The least that a separation needs: which components, how much of each, and how pure.</summary>
public sealed class Questions
{
    public static IReadOnlyList<string> Units { get; } = ["t/h", "kg/h", "kg/s", "kmol/h", "lb/h"];

    public List<Answer> Answers { get; } = [];

    public string Unit { get; set; } = Units[0];

    public bool AreAnswered => Answers.Count >= 2 && Answers.TrueForAll(answer => answer.Fault is null);

    public void Add(Component component)
    {
        if (!Answers.Exists(answer => answer.Component.Name == component.Name))
        {
            Answers.Add(new Answer(component));
        }
    }

    /// <summary>One feed, a product for each component, and columns whose pressures Sephex chooses.</summary>
    internal Draft ToDraft()
    {
        TypedValue any = TypedValue.KeysOf();
        string[] names = [.. Answers.Select(answer => answer.Component.Name)];
        ProblemText text = new ProblemText("format: 1\n")
            .With(["name"], TypedValue.Of($"Separation of {string.Join(", ", names[..^1])} and {names[^1]}"))
            .With(["components"], TypedValue.KeysOf(names.Select(name => (name, any))));
        foreach (Answer answer in Answers)
        {
            TypedValue flow = TypedValue.Of($"{answer.Flow.Trim()} {Unit}");
            text = text.With(["feeds", "Feed", "flows", answer.Component.Name], flow);
        }

        foreach (Answer answer in Answers)
        {
            string product = $"{answer.Component.Name} product";
            text = text.With(["products", product, "flows", answer.Component.Name], any);
            if (answer.Percent.Length > 0)
            {
                text = text.With(["products", product, "purity"], TypedValue.Of($"{answer.Percent}%"));
            }
        }

        text = text.With(["columns", "pressures"], TypedValue.Of("auto"));
        text = Defaults.WithMarked(text, ["feeds", "Feed"], [("temperature", "25")]);
        Problem substances = new() { Components = [.. Answers.Select(answer => answer.Component)] };
        return new Draft(Defaults.Complete(text, substances), "separation.yaml");
    }
}

/// <summary>What was typed for one component.</summary>
public sealed class Answer(Component component)
{
    public Component Component => component;

    public string Flow { get; set; } = "";

    /// <summary>In per cent by mass; empty for whatever the columns give.</summary>
    public string Purity { get; set; } = "99";

    public bool HasFlow => NumberIn(Flow) is > 0 and < double.PositiveInfinity;

    public bool HasSoundPurity => Percent.Length == 0 || NumberIn(Percent) is > 1 and < 100;

    public string? Fault =>
        (HasFlow, HasSoundPurity) switch
        {
            (false, _) => $"Give the flow of {component.Name} as a number above 0, such as 2.5.",
            (_, false) => $"Give the purity of {component.Name} in per cent, above 1 and below 100.",
            _ => null,
        };

    internal string Percent => Purity.Trim().TrimEnd('%', ' ');

    private static double NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;
}
