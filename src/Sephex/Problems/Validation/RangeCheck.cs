using Sephex.Numerics;
using Sephex.Problems.Keys;
using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Holds a number, or a pair of bounds, to its range.</summary>
internal sealed class RangeCheck(FaultList faults)
{
    public void Check(string path, double value, Allowed range)
    {
        switch (range.Kind)
        {
            case RangeKind.Finite:
                CheckFinite(path, value);
                break;
            case RangeKind.Signed:
                CheckMagnitude(path, value);
                break;
            case RangeKind.NotNegative:
                CheckNotNegative(path, value);
                break;
            case RangeKind.Positive:
                CheckPositive(path, value);
                break;
            case RangeKind.Temperature:
                CheckTemperature(path, value);
                break;
            case RangeKind.Interval:
                CheckInterval(path, value, range);
                return;
            case RangeKind.EndOfBounds:
                return;
        }

        CheckMost(path, value, range);
    }

    /// <summary>Bounds are amounts, so neither end is negative.</summary>
    public void Check(string path, Bounds bounds, Allowed range)
    {
        if (bounds.Min is not null && bounds.Min.Equals(bounds.Max))
        {
            CheckNotNegative(path, bounds.Min);
        }
        else
        {
            CheckNotNegative($"{path}.{Amount.Min}", bounds.Min);
            CheckNotNegative($"{path}.{Amount.Max}", bounds.Max);
        }

        if (bounds.Min > bounds.Max)
        {
            string message = $"min {Number(bounds.Min.Value)} is above max {Number(bounds.Max.Value)}";
            faults.Add(path, message, "Swap them or correct one");
        }

        CheckMost(path, Math.Max(bounds.Min ?? 0, bounds.Max ?? 0), range);
    }

    public void Check(string path, int value, WholeNumber range)
    {
        if (value < range.Least)
        {
            faults.Add(path, $"{Number(value)} is out of range", $"Give {Number(range.Least)} or more");
        }
        else if (value > range.Most)
        {
            faults.Add(path, $"{Number(value)} is out of range", $"Give {Number(range.Most)} or fewer");
        }
    }

    private void CheckNotNegative(string path, double? value)
    {
        if (value is double number && CheckMagnitude(path, number) && number < 0)
        {
            faults.Add(path, $"{Number(number)} is negative", "Give zero or more");
        }
    }

    private void CheckPositive(string path, double value)
    {
        if (CheckMagnitude(path, value) && value < 1 / Limits.Magnitude)
        {
            string complaint = value < 0 ? "negative" : "too small";
            faults.Add(path, $"{Number(value)} is {complaint}", "Give a number above zero");
        }
    }

    private void CheckTemperature(string path, double value)
    {
        if (!CheckMagnitude(path, value))
        {
            return;
        }

        if (value < Physical.AbsoluteZero)
        {
            faults.Add(path, $"{Celsius(value)} is below absolute zero", "Give a temperature in °C, -273.15 or more");
        }
        else if (value > Limits.Temperature)
        {
            string message = $"{Celsius(value)} is above the limit of {Celsius(Limits.Temperature)}";
            faults.Add(path, message, "Give a temperature in °C");
        }
    }

    private void CheckInterval(string path, double value, Allowed range)
    {
        // A value just outside must not be rounded onto the limit that it misses.
        const int Digits = 9;
        bool isInside = value > range.Above && value <= range.Most;
        if (!isInside)
        {
            faults.Add(path, $"{Number(value, Digits)} is out of range", range.Remedy);
        }
    }

    private void CheckMost(string path, double value, Allowed range)
    {
        if (value > range.Most)
        {
            faults.Add(path, $"{Number(value)} {range.Complaint}", range.Remedy);
        }
    }

    /// <summary>Whether the value passes, so that it is worth judging further.</summary>
    private bool CheckMagnitude(string path, double value)
    {
        if (!CheckFinite(path, value))
        {
            return false;
        }

        if (Math.Abs(value) > Limits.Magnitude)
        {
            faults.Add(path, $"{Number(value)} is beyond the limit of 1e12", "Check the value and its unit");
            return false;
        }

        return true;
    }

    private bool CheckFinite(string path, double value)
    {
        if (!double.IsFinite(value))
        {
            faults.Add(path, $"{Number(value)} is not a finite number", "Give a finite number");
        }

        return double.IsFinite(value);
    }
}
