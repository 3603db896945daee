namespace Sephex.Thermodynamics;

/// <summary>Arithmetic on lists of mole fractions.</summary>
internal static class Fractions
{
    /// <summary>The mean of one value for each component.</summary>
    public static double Mean(ReadOnlySpan<double> fractions, ReadOnlySpan<double> values)
    {
        double mean = 0;
        for (int i = 0; i < fractions.Length; i++)
        {
            mean += fractions[i] * values[i];
        }

        return mean;
    }

    /// <summary>Scales amounts so that they add up to 1, and returns what they added up to before.</summary>
    public static double Normalise(Span<double> amounts)
    {
        double total = 0;
        foreach (double amount in amounts)
        {
            total += amount;
        }

        foreach (ref double amount in amounts)
        {
            amount /= total;
        }

        return total;
    }

    /// <summary>A new list with the proportions of the given amounts.</summary>
    public static double[] Of(IEnumerable<double> amounts)
    {
        double[] fractions = [.. amounts];
        Normalise(fractions);
        return fractions;
    }

    /// <summary>One component alone.</summary>
    public static double[] Pure(int component, int count)
    {
        double[] fractions = new double[count];
        fractions[component] = 1;
        return fractions;
    }

    /// <summary>The largest difference in one component.</summary>
    public static double Distance(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        double largest = 0;
        for (int i = 0; i < one.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(one[i] - other[i]));
        }

        return largest;
    }
}
