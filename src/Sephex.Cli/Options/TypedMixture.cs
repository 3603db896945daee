using Sephex.Formats;

namespace Sephex.Cli.Options;

/// <summary>Components as they are typed on the command line: NAME or NAME=MOLE_FRACTION.</summary>
internal sealed class TypedMixture
{
    public TypedMixture(string[] arguments)
    {
        string[][] parts = [.. arguments.Select(argument => argument.Split('=', 2, StringSplitOptions.TrimEntries))];
        Names = [.. parts.Select(part => part[0])];
        double?[] typed = [.. parts.Select(part => part.Length > 1 ? TypedQuantity.Fraction(part[1]) : (double?)null)];
        int missing = typed.Count(fraction => fraction is null);
        if (missing > 1 && missing < typed.Length)
        {
            const string Remedy = "Give all but one their mole fraction, or none. Put a name with a space in quotes";
            throw new UsageException(null, $"{missing} components have no fraction", Remedy);
        }

        double rest = Math.Max(0, 1 - typed.Sum(fraction => fraction ?? 0));
        Fractions = missing > 1 ? null : [.. typed.Select(fraction => fraction ?? rest)];
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>Null when none is given. One component alone is all of its mixture.</summary>
    public IReadOnlyList<double>? Fractions { get; }
}
