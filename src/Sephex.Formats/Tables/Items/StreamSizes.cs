using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Headings;
using Sephex.Formats.Tables.Rows;
using static Sephex.Text.Wording;

namespace Sephex.Formats.Tables.Items;

/// <summary>
/// Gives each stream one size, a duty or a heat capacity flow. Where a row has both, they must agree.
/// </summary>
internal sealed class StreamSizes(Reading reading)
{
    // Two sizes agree within their rounding, as a share of the larger, but always within the first of these and never
    // beyond the second. Digits that were typed may have been worked out from rounder ones, and "2" is not "2.4".
    private const double LeastTolerance = 0.01;
    private const double GreatestTolerance = 0.05;

    /// <summary>A smaller share is the noise of arithmetic, and not worth a note.</summary>
    private const double NoticeableDifference = 1e-6;

    private const string ContradictionRemedy = "Correct one of them or its unit, or empty one";

    private readonly List<Place> rowsThatDiffer = [];

    /// <summary>The key for the size of a stream that has one; null, with a fault, when its sizes disagree.</summary>
    public MapEntry? SizeOf(StreamRow stream)
    {
        if (!CapacityAgreesWithMass(stream) || !DutyAgreesWithCapacity(stream))
        {
            return null;
        }

        Measured? capacity = stream.Capacity;
        if (stream.Row[Role.HeatCapacityFlow] is null && capacity?.Value < 0)
        {
            reading.Fail(
                capacity.Place,
                $"the mass flow or specific heat of {stream.Row.Title} is negative",
                "Give positive values"
            );
        }

        if (stream.Duty is not Measured duty)
        {
            return Entries.Size("heat_capacity_flow", capacity!);
        }

        bool capacityHasMoreDigits = !stream.IsIsothermal && capacity?.RelativeRounding < duty.RelativeRounding;
        return capacityHasMoreDigits ? Entries.Size("heat_capacity_flow", capacity!) : Entries.Size("duty", duty);
    }

    public void NoteDifferences()
    {
        if (rowsThatDiffer.Count > 0)
        {
            reading.Note(
                rowsThatDiffer[0],
                $"in {Count(rowsThatDiffer.Count, "row")} from here on the duty and the heat capacity flow differ by "
                    + "rounding; the one with more digits is used"
            );
        }
    }

    private static bool Agree(double first, double second, double relativeRounding)
    {
        double tolerance = Math.Clamp(relativeRounding, LeastTolerance, GreatestTolerance);
        double larger = Math.Max(Math.Abs(first), Math.Abs(second));
        return Math.Abs(Math.Abs(first) - Math.Abs(second)) <= tolerance * larger;
    }

    private bool CapacityAgreesWithMass(StreamRow stream)
    {
        TableRow row = stream.Row;
        if (row[Role.HeatCapacityFlow] is not Measured capacity || stream.CapacityFromMass is not Measured fromMass)
        {
            return true;
        }

        double rounding =
            capacity.RelativeRounding + row[Role.MassFlow]!.RelativeRounding + row[Role.SpecificHeat]!.RelativeRounding;
        if (Agree(capacity.Value, fromMass.Value, rounding))
        {
            return true;
        }

        reading.Fail(
            capacity.Place,
            $"{Number(capacity.Value)} kW/K for {row.Title} contradicts its mass flow and specific heat, "
                + $"which give {Number(fromMass.Value)} kW/K",
            ContradictionRemedy
        );
        return false;
    }

    private bool DutyAgreesWithCapacity(StreamRow stream)
    {
        if (stream.IsIsothermal || stream.Duty is not Measured duty || stream.Capacity is not Measured capacity)
        {
            return true;
        }

        double given = Math.Abs(duty.Value);
        double implied = Math.Abs(capacity.Value) * stream.Span;
        double roundingOfSpan = (stream.Supply.Rounding + stream.Target.Rounding) / stream.Span;
        if (!Agree(implied, given, capacity.RelativeRounding + duty.RelativeRounding + roundingOfSpan))
        {
            reading.Fail(
                duty.Place,
                $"the duty of {stream.Row.Title}, {Number(given)} kW, contradicts its heat capacity flow in "
                    + $"{capacity.Place.Address}, which gives {Number(implied)} kW",
                ContradictionRemedy
            );
            return false;
        }

        if (Math.Abs(implied - given) > NoticeableDifference * implied)
        {
            rowsThatDiffer.Add(stream.Row.Place);
        }

        return true;
    }
}
