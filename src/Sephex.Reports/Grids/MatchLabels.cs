using Sephex.Reports.Drawings;
using static Sephex.Reports.Summaries.Cells;

namespace Sephex.Reports.Grids;

/// <summary>The texts around an exchanger of a grid. Each is empty where it has none.</summary>
internal sealed class MatchLabels
{
    /// <summary>Pixels.</summary>
    private const double LongestId = 150;

    /// <summary>A longer id fits its circle only without its letter.</summary>
    private const int LongestWholeId = 3;

    public MatchLabels(GridMatch match, GridSubject subject)
    {
        string id = match.Exchanger.Id;
        bool isNumbered = id is ['E', ..] && id.Skip(1).All(char.IsAsciiDigit);
        if (id.Length > LongestWholeId && !isNumbered)
        {
            // A plant's own tag.
            Above = Font.Small.Shorten(id, LongestId);
        }
        else if (match.Utility is not null)
        {
            // The circle holds the utility's code.
            BeforeDuty = id;
        }
        else
        {
            Inside = id.Length <= LongestWholeId ? id : id[1..];
        }

        Duty = Number(match.Exchanger.Duty, 3);
        Mark = subject.Marks.GetValueOrDefault(id);
    }

    public string Above { get; } = "";

    public string Inside { get; } = "";

    public string BeforeDuty { get; } = "";

    public string Duty { get; }

    public GridMark? Mark { get; }

    /// <summary>With the space that follows it.</summary>
    public double WidthBeforeDuty => BeforeDuty.Length == 0 ? 0 : Font.Small.WidthOf(BeforeDuty + " ");

    /// <summary>Of the line that holds the duty.</summary>
    public double WidthBelow => WidthBeforeDuty + Font.Small.WidthOf(Duty);
}
