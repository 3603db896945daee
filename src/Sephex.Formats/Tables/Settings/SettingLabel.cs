using Sephex.Formats.Quantities;
using Sephex.Formats.Tables.Headings;

namespace Sephex.Formats.Tables.Settings;

/// <summary>The meaning of a setting's label, such as "ΔTmin (K)" or "Heater fixed cost".</summary>
/// <param name="Key">What it names.</param>
/// <param name="Unit">As typed, even if it is not understood; empty when there is none.</param>
internal sealed record SettingLabel(SettingKey Key, string Unit)
{
    /// <summary>In characters. Longer text is a remark.</summary>
    private const int LongestLabel = 80;

    private static readonly WordList ApproachSymbols = new("tmin emat hrat approach pincement gradigkeit");
    private static readonly Stems Least = new("min");
    private static readonly Stems Difference = new(
        "dt δt delta diff difer ecart approach aproxima acercamiento pincement"
    );
    private static readonly Stems Approach = new("approachtemp temperatureapproach");
    private static readonly Stems NotTheApproach = new("optim threshold contrib log lmtd actual");

    private static readonly WordList CoefficientSymbols = new("u uvalue uwert kwert overallu uoverall");
    private static readonly Stems OverallCoefficient = new(
        "overallheattransfer overallhtc overallcoef durchgang coefficientglobal coeficienteglobal"
    );

    private static readonly Stems Cost = new(
        "cost kosten price preis prix precio fixedcharge coutfix coutpar coutde coutsurf coutunit"
    );
    private static readonly Stems Fixed = new("fix fijo");
    private static readonly Stems PerUnit = new(
        "unitcost perunit perexchanger pershell basecost installation constant"
    );
    private static readonly Stems Area = new("area flache surface superficie perm2 perm² persqm");
    private static readonly Stems Coefficient = new("coef koef factor faktor variable");
    private static readonly Stems Exponent = new("expon exposant areaexp costexp");
    private static readonly Stems Exchanger = new(
        "exchanger hx hexcost tauscher ubertrager echangeur intercambiador heater cooler"
    );
    private static readonly Stems Result = new("total gesamt sum piping pipe pump storage turbine");
    private static readonly Stems Annualisation = new(
        "annualis annualiz annuit capitalrecovery interest discountrate lifetime plantlife servicelife",
        "zins nutzungsdauer lebensdauer tauxdinteret tasadeinteres"
    );

    private static readonly Stems Hours = new("operatinghours operatingtime hoursperyear annualhours betriebsstunden");

    /// <summary>What the labels have that name no cost and no least difference.</summary>
    private static readonly Stems Keywords = new(
        "tmin emat hrat approach pincement gradigkeit overall kwert durchgang coef koef areafa areavar"
    );

    public bool IsCost =>
        Key is SettingKey.FixedCost or SettingKey.AreaCost or SettingKey.AreaExponent or SettingKey.UnclearCost;

    /// <summary>A quick test for the words that every label has, since each name in a large table is asked.</summary>
    public static bool MayBeIn(string text)
    {
        if (text is "U" or "u" or ['U', ' ' or '(' or '[' or '=' or ':' or '-' or '_', ..] || CostFormula.MayBe(text))
        {
            return true;
        }

        string letters = Vocabulary.Letters(text);
        return Keywords.AreAmong(letters)
            || Cost.AreAmong(letters)
            || Exponent.AreAmong(letters)
            || Annualisation.AreAmong(letters)
            || Hours.AreAmong(letters)
            || (Least.AreAmong(letters) && Difference.AreAmong(letters));
    }

    /// <summary>Null when the text names no setting.</summary>
    /// <param name="text">The label.</param>
    /// <param name="isAmongCosts">Whether it stands next to a cost of exchangers. "Unit cost" is then one too.</param>
    public static SettingLabel? Read(string text, bool isAmongCosts = false)
    {
        if (text.Length > LongestLabel)
        {
            return null;
        }

        HeadingText parts = HeadingText.Read([text.TrimEnd(':', '=', ' ')]);
        string words = parts.Label;
        string unit = parts.AnyUnit;
        if (AsApproachOrCoefficient(words) is SettingKey thermal)
        {
            return new SettingLabel(thermal, unit);
        }

        if (Hours.AreIn(words))
        {
            return new SettingLabel(SettingKey.OperatingHours, unit);
        }

        // In "Area cost C" the letter is a symbol.
        Dimension? dimension = Dimension.InTable(unit);
        SettingKey? cost = AsCost(words, dimension, isAmongCosts);
        return cost is null ? null : new SettingLabel(cost.Value, dimension == Dimension.Temperature ? "" : unit);
    }

    private static SettingKey? AsApproachOrCoefficient(string words)
    {
        string symbol = Vocabulary.Letters(words);
        bool isApproach =
            ApproachSymbols.Contains(symbol)
            || Approach.AreIn(words)
            || (Least.AreIn(words) && Difference.AreIn(words));
        if (isApproach && !NotTheApproach.AreIn(words))
        {
            return SettingKey.MinApproach;
        }

        return CoefficientSymbols.Contains(symbol) || OverallCoefficient.AreIn(words)
            ? SettingKey.OverallCoefficient
            : null;
    }

    private static SettingKey? AsCost(string words, Dimension? unit, bool isAmongCosts)
    {
        bool namesCost = Cost.AreIn(words);
        if (Annualisation.AreIn(words) && !namesCost)
        {
            return SettingKey.Annualisation;
        }

        if (Result.AreIn(words) || unit == Dimension.HeatPrice || unit == Dimension.MassPrice)
        {
            return null;
        }

        bool isOfExchangers = isAmongCosts || Exchanger.AreIn(words);
        if (Exponent.AreIn(words))
        {
            return isOfExchangers || namesCost || Area.AreIn(words) ? SettingKey.AreaExponent : null;
        }

        if (unit == Dimension.AreaPrice || (Area.AreIn(words) && (namesCost || Coefficient.AreIn(words))))
        {
            return SettingKey.AreaCost;
        }

        if (namesCost && (Fixed.AreIn(words) || (isOfExchangers && PerUnit.AreIn(words))))
        {
            return SettingKey.FixedCost;
        }

        if (namesCost && isOfExchangers && Coefficient.AreIn(words))
        {
            return SettingKey.AreaCost;
        }

        return namesCost && Exchanger.AreIn(words) ? SettingKey.UnclearCost : null;
    }
}
