using static Sephex.Text.Wording;

namespace Sephex.Problems.Validation;

/// <summary>Checks that a stream's segments are each of one kind, continue each other, and run one way.</summary>
internal sealed class SegmentValidator(string path, PlantStream stream, FaultList faults)
{
    /// <summary>K. Ends that differ by less are one temperature, typed in two units.</summary>
    private const double SameTemperature = 1e-8;

    private const string TwoKinds =
        "Give target_temperature with heat_capacity_flow or duty, or else temperature with releases or absorbs";

    public void Check()
    {
        if (stream.Segments.Count > Limits.Segments)
        {
            string message = $"there are {Number(stream.Segments.Count)}, and the limit is {Number(Limits.Segments)}";
            faults.Add($"{path}.segments", message, "Join those whose heat capacity flows are nearly the same");
            return;
        }

        CheckOwnKeys();
        int before = faults.Items.Count;
        double? reached = null;
        foreach ((int index, StreamSegment segment) in stream.Segments.Index())
        {
            CheckKind(PathOf(index), segment);
            CheckStart(index, segment, reached);
            reached = segment.End;
        }

        if (faults.Items.Count == before)
        {
            CheckWhole();
        }
    }

    private string PathOf(int index) => $"{path}.segments[{index}]";

    private void CheckOwnKeys()
    {
        if (stream.HeatCapacityFlow is not null || stream.Duty is not null)
        {
            string key = stream.Duty is null ? "heat_capacity_flow" : "duty";
            faults.Add($"{path}.{key}", "stands beside segments, which have their own", "Remove it");
        }

        if (stream.Optional)
        {
            faults.Add(
                $"{path}.optional",
                "a stream in segments cannot stop short of its target",
                "End its segments where it is to stop, or give it one heat capacity flow"
            );
        }
    }

    private void CheckKind(string place, StreamSegment segment)
    {
        bool isLatent = (segment.Temperature ?? segment.Releases ?? segment.Absorbs) is not null;
        double? ofSensible = segment.SupplyTemperature ?? segment.TargetTemperature;
        bool isSensible = (ofSensible ?? segment.HeatCapacityFlow ?? segment.Duty) is not null;
        if (isLatent && isSensible)
        {
            faults.Add(place, "has the keys of both a change of temperature and a change of phase", TwoKinds);
        }
        else if (isLatent)
        {
            faults.Require($"{place}.temperature", segment.Temperature, "the temperature in °C");
            HeatValidator.CheckOneWay(place, segment.Releases, segment.Absorbs, faults);
        }
        else if (segment.TargetTemperature is null || (segment.HeatCapacityFlow ?? segment.Duty) is null)
        {
            faults.Add(place, "lacks its target temperature or its heat", TwoKinds);
        }
    }

    private void CheckStart(int index, StreamSegment segment, double? reached)
    {
        string place = $"{PathOf(index)}.{(segment.Temperature is null ? "supply_temperature" : "temperature")}";
        if (index == 0 && segment.TargetTemperature is not null)
        {
            faults.Require(place, segment.Start, "the temperature at which the stream starts, in °C");
        }

        if (segment.Start is double start && reached is double end && Math.Abs(start - end) > SameTemperature)
        {
            faults.Add(
                place,
                $"{Celsius(start)} is not where the segment before it ends, which is {Celsius(end)}",
                "Correct one of them, or add a segment between"
            );
        }
    }

    private void CheckWhole()
    {
        double first = stream.Segments[0].Start!.Value;
        double last = stream.Segments[^1].End!.Value;
        if (!first.Equals(stream.SupplyTemperature) || !last.Equals(stream.TargetTemperature))
        {
            string message = $"its segments run from {Celsius(first)} to {Celsius(last)}, and it does not";
            faults.Add(path, message, "Give it those supply and target temperatures");
            return;
        }

        if (stream.Segments.All(segment => segment.Temperature is not null))
        {
            faults.Add(path, $"stays at {Celsius(first)}", "Move it to latent_heats, with releases or absorbs");
            return;
        }

        List<StreamPart> parts = stream.Parts();
        foreach ((int index, StreamPart part) in parts.Index())
        {
            CheckDirection(PathOf(index), stream.Segments[index], part);
        }

        int filmless = parts.FindIndex(part => part.Surface.FilmCoefficient is null);
        if (filmless >= 0 && parts.Exists(part => part.Surface.FilmCoefficient is not null))
        {
            faults.Add(PathOf(filmless), "has no film_coefficient, as others have", "Give one to it or to the stream");
        }
    }

    private void CheckDirection(string place, StreamSegment segment, StreamPart part)
    {
        if (segment.Temperature is null && Math.Abs(part.To - part.From) < HeatValidator.LeastSpan)
        {
            faults.Add(
                $"{place}.target_temperature",
                $"{Celsius(part.To)} is where the segment starts",
                "For a change of phase, give temperature with releases or absorbs"
            );
            return;
        }

        bool gives = part.IsLatent ? segment.Releases is not null : part.To < part.From;
        if (gives != stream.IsHot && double.IsFinite(part.To - part.From))
        {
            faults.Add(
                place,
                $"{(gives ? "gives" : "takes")} heat, but the stream goes from {Celsius(stream.SupplyTemperature)} "
                    + $"to {Celsius(stream.TargetTemperature)}",
                "Correct it, or make two streams of one that is both heated and cooled"
            );
        }
        else if (segment is { HeatCapacityFlow: double capacity, Duty: double duty })
        {
            HeatValidator.CheckDuty($"{place}.duty", duty, capacity * Math.Abs(part.To - part.From), faults);
        }
    }
}
