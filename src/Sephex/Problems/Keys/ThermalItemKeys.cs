namespace Sephex.Problems.Keys;

/// <summary>The keys of everything that can stand on one side of a heat exchanger.</summary>
internal static class ThermalItemKeys
{
    public static readonly Quantity FilmCoefficient = new(Measure.HeatTransferCoefficient, Allowed.Positive);

    public static readonly Quantity ApproachContribution = new(
        Measure.TemperatureDifference,
        Allowed.NotNegative.UpTo(Limits.Temperature, "K is too large", "Give a difference in K")
    );

    public static readonly Key Name = new Key<ThermalItem, string>("name")
    {
        Help = "The name that results and match rules use",
        Holds = new Label(),
        Get = item => item.Name,
        Set = (item, value) => item with { Name = value },
    };

    public static readonly Key[] Surface =
    [
        new Key<ThermalItem, double?>("film_coefficient")
        {
            Help = "This side's film coefficient",
            Holds = FilmCoefficient,
            Caption = "Film",
            Get = item => item.FilmCoefficient,
            Set = (item, value) => item with { FilmCoefficient = value },
        },
        new Key<ThermalItem, double?>("approach_contribution")
        {
            Help = "This side's share of the least approach",
            Holds = ApproachContribution,
            Caption = "Approach",
            Get = item => item.ApproachContribution,
            Set = (item, value) => item with { ApproachContribution = value },
        },
    ];
}
