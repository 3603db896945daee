using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Collects faults, with the range checks that every part of a problem shares.</summary>
internal sealed class FaultList
{
    public const double AbsoluteZero = -273.15;

    private readonly List<Fault> faults = [];

    public IReadOnlyList<Fault> Items => faults;

    public void Add(string path, string message, string remedy) =>
        faults.Add(
            new Fault
            {
                Path = path,
                Message = message,
                Remedy = remedy,
            }
        );

    public void Require(string path, double? value, string what)
    {
        if (value is null)
        {
            Add(path, "is missing", $"Give {what}");
        }
    }

    public void NotNegative(string path, double? value)
    {
        if (IsUsable(path, value) && value < 0)
        {
            Add(path, $"{Number(value.Value)} is negative", "Give zero or more");
        }
    }

    public void Positive(string path, double? value)
    {
        if (IsUsable(path, value) && value < 1 / Limits.Magnitude)
        {
            Add(path, $"{Number(value.Value)} is {(value < 0 ? "negative" : "too small")}", "Give a number above zero");
        }
    }

    public void Temperature(string path, double? value)
    {
        if (!IsUsable(path, value))
        {
            return;
        }

        if (value < AbsoluteZero)
        {
            Add(path, $"{Celsius(value.Value)} is below absolute zero", "Give a temperature in °C, -273.15 or more");
        }
        else if (value > Limits.Temperature)
        {
            Add(
                path,
                $"{Celsius(value.Value)} is above the limit of {Celsius(Limits.Temperature)}",
                "Give a temperature in °C"
            );
        }
    }

    public void Range(string path, Bounds bounds)
    {
        if (bounds.Min is not null && bounds.Min.Equals(bounds.Max))
        {
            NotNegative(path, bounds.Min);
            return;
        }

        NotNegative($"{path}.min", bounds.Min);
        NotNegative($"{path}.max", bounds.Max);
        if (bounds.Min > bounds.Max)
        {
            Add(
                path,
                $"min {Number(bounds.Min.Value)} is above max {Number(bounds.Max.Value)}",
                "Swap them or correct one"
            );
        }
    }

    public void Surface(string path, ThermalItem item)
    {
        Positive($"{path}.film_coefficient", item.FilmCoefficient);
        NotNegative($"{path}.approach_contribution", item.ApproachContribution);
        if (item.ApproachContribution > Limits.Temperature)
        {
            Add(
                $"{path}.approach_contribution",
                $"{Number(item.ApproachContribution.Value)} K is too large",
                "Give a difference in K"
            );
        }
    }

    public void Names(string section, IEnumerable<string> names)
    {
        HashSet<string> seen = [];
        foreach (string name in names)
        {
            if (string.IsNullOrWhiteSpace(name))
            {
                Add($"{section}.{name}", "has no name", "Name it");
            }
            else if (!seen.Add(name))
            {
                Add($"{section}.{name}", $"the name {Quote(name)} is used twice", "Rename one");
            }
        }
    }

    private bool IsUsable(string path, double? value)
    {
        if (value is not double number)
        {
            return false;
        }

        if (!double.IsFinite(number))
        {
            Add(path, $"{Number(number)} is not a finite number", "Give a finite number");
        }
        else if (Math.Abs(number) > Limits.Magnitude)
        {
            Add(path, $"{Number(number)} is beyond the limit of 1e12", "Check the value and its unit");
        }

        return Math.Abs(number) <= Limits.Magnitude;
    }
}
