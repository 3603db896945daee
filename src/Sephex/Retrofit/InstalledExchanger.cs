using Sephex.Heat;
using Sephex.Problems;

namespace Sephex.Retrofit;

/// <summary>An existing exchanger with its two sides, and its terms with its own U, if it has one.</summary>
internal sealed record InstalledExchanger(ExistingExchanger Given, HeatCarrier Hot, HeatCarrier Cold, MatchTerms Terms)
{
    public bool IsHeaterOrCooler => Hot.Utility is not null || Cold.Utility is not null;

    /// <summary>Whether it gives its stream whatever that still needs, as far as it can.</summary>
    public bool ClosesBalance => IsHeaterOrCooler && Given.Duty is null;

    /// <summary>Of a heater or cooler.</summary>
    public HeatCarrier Served => Hot.Utility is null ? Hot : Cold;

    /// <summary>False where a utility's is not known.</summary>
    public bool HasTemperatures => !double.IsNaN(Hot.Supply + Cold.Supply);
}

/// <summary>Where an exchanger stands on one of its sides.</summary>
/// <param name="HeatBefore">kW that the whole stream would have exchanged, to be where this branch is.</param>
/// <param name="Fraction">The branch's share of the stream.</param>
internal readonly record struct Station(double HeatBefore, double Fraction)
{
    public Passage PassageOf(HeatCarrier side, double duty)
    {
        double inlet = side.Supply;
        double outlet = side.Target;
        if (side.Utility is null)
        {
            double kelvinPerKilowatt = (side.Target - side.Supply) / side.Load;
            inlet += kelvinPerKilowatt * HeatBefore;
            outlet = inlet + (kelvinPerKilowatt * duty / Fraction);
        }

        return side.IsHot ? new Passage(side, inlet, outlet) : new Passage(side, outlet, inlet);
    }
}
