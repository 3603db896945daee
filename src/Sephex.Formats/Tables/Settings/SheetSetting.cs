using Sephex.Formats.Documents;
using Sephex.Formats.Quantities;
using Sephex.Formats.Sheets;
using Sephex.Formats.Tables.Layout;

namespace Sephex.Formats.Tables.Settings;

/// <summary>A setting together with its sheet, which shows how its numbers are written.</summary>
/// <param name="Setting">The setting.</param>
/// <param name="Content">Its sheet.</param>
/// <param name="GivenMark">The user's decimal mark.</param>
internal sealed record SheetSetting(TableSetting Setting, SheetContent Content, char? GivenMark)
{
    public SettingKey Key => Setting.Key;

    public Place Place => Setting.Value.Place;

    /// <summary>The number with its own unit, or else with that of its label.</summary>
    /// <exception cref="QuantityException">The cell holds no number, or one that can be read both ways.</exception>
    public CellNumber Read()
    {
        CellNumber number = CellNumbers.Read(Setting.Value, GivenMark ?? MarkOfSheet(), strict: GivenMark is not null);
        bool repeatsSign = number.Unit.Length == 1 && Setting.Unit.StartsWith(number.Unit[0]);
        return number.Unit.Length > 0 && !repeatsSign ? number : number with { Unit = Setting.Unit };
    }

    /// <summary>Only a form such as 4,000 needs it.</summary>
    private char? MarkOfSheet()
    {
        Sheet sheet = Content.Sheet;
        if (sheet.DecimalMark is not null || !CellNumbers.IsDoubtful(Setting.Value))
        {
            return sheet.DecimalMark;
        }

        IEnumerable<Cell> values = Content.Settings.Select(setting => setting.Value);
        IEnumerable<Cell> clear = sheet
            .Rows.SelectMany(row => row.Filled)
            .Concat(values)
            .Where(cell => CellNumbers.IsNumber(cell) && !CellNumbers.IsDoubtful(cell));
        return CellNumbers.MarkShownBy(clear) ?? DecimalMarks.MarkFromElsewhere([], sheet, Setting.Value);
    }
}
