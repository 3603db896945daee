using Sephex.Heat;
using Sephex.Problems;
using Sephex.Separation;
using Sephex.Synthesis.TrueCosts.Exchangers;

namespace Sephex.Retrofit.Search;

/// <summary>An existing network as a problem for the search, in which capital is charged per period.</summary>
internal sealed class RetrofitModel
{
    private readonly RetrofitCosts costs;

    /// <param name="plant">The network.</param>
    /// <param name="rating">What it does today.</param>
    /// <param name="capitalWeight">
    /// A factor on all capital. A large one asks for the least capital that will do.
    /// </param>
    public RetrofitModel(ExistingPlant plant, Rating rating, double capitalWeight = 1)
    {
        Plant = plant;
        Rating = rating;
        Problem problem = plant.Problem;
        costs = problem.Retrofit!;
        Charge = capitalWeight * costs.YearlyCharge / problem.CostBasis.PeriodsPerYear;
        Exchange = new ExchangeProblem(plant.Carriers, new MatchRules(SettingsForNewUnits(problem)));
        Exchange.Old = new OldPlant([.. plant.Exchangers.Select(OldUnitOf)], Charge * costs.Split);
        NoSeparation = new Flowsheet(new Superstructure(problem), [], []);
        Flows = new FlowModel(NoSeparation, Exchange, mayChange: false);
    }

    public ExistingPlant Plant { get; }

    public Rating Rating { get; }

    /// <summary>Per period, for each unit of capital.</summary>
    public double Charge { get; }

    public ExchangeProblem Exchange { get; }

    public Flowsheet NoSeparation { get; }

    public FlowModel Flows { get; }

    /// <summary>m², as given or as its measured duty takes; null for a heater or cooler that is large enough.</summary>
    public double? InstalledAreaOf(int number)
    {
        InstalledExchanger exchanger = Plant.Exchangers[number];
        double? ofDuty = exchanger.IsHeaterOrCooler ? null : Rating.Network.Exchangers[number].Area ?? 0;
        return exchanger.Given.Area ?? ofDuty;
    }

    /// <summary>A plant that has more splits than its limit may keep them.</summary>
    private ExchangerSettings SettingsForNewUnits(Problem problem)
    {
        ExchangerSettings given = problem.Exchangers ?? new();
        return given with
        {
            Cost = new ExchangerCost
            {
                FixedCost = Charge * costs.NewExchanger,
                AreaCost = Charge * costs.Area,
                AreaExponent = costs.AreaExponent,
            },
            Heaters = new(),
            Coolers = new(),
            Matches = [.. given.Matches.Select(match => match with { Cost = new() })],
            MaxSplits = given.MaxSplits is int most ? Math.Max(most, problem.Existing!.Splits) : null,
        };
    }

    private OldUnit OldUnitOf(InstalledExchanger exchanger, int number)
    {
        double? implied = exchanger.Given is { Duty: > 0, Area: not null } ? Rating.Network.Exchangers[number].U : null;
        MatchTerms terms = exchanger.Terms.WithOwnU(implied);
        double area = InstalledAreaOf(number) ?? double.PositiveInfinity;
        double free = area * (1 + Plant.Problem.Existing!.AreaTolerance);
        if (terms.U is not null)
        {
            terms = terms with { AreaCost = Charge * costs.Area, Exponent = costs.AreaExponent };
        }

        return new OldUnit
        {
            Hot = Exchange.NumberOf(exchanger.Hot),
            Cold = Exchange.NumberOf(exchanger.Cold),
            OnHot = SeatOf(number, exchanger.Hot),
            OnCold = SeatOf(number, exchanger.Cold),
            Pair = new PairCost(exchanger.Hot, exchanger.Cold, terms),
            FreeArea = free,
            MostArea =
                double.IsFinite(area) && costs.MaxAddedArea is double share
                    ? free + (share * area)
                    : double.PositiveInfinity,
            EnlargeCost = Charge * costs.Enlarge,
            MoveCost = double.IsFinite(area) ? Charge * costs.Move : null,
        };
    }

    private Seat SeatOf(int number, HeatCarrier side)
    {
        if (side.Utility is not null)
        {
            return default;
        }

        Pipe[][] stages = Plant.StagesOf(side);
        int stage = Array.FindIndex(stages, pipes => pipes.Any(pipe => pipe.Exchangers.Contains(number)));
        int branch = Array.FindIndex(stages[stage], pipe => pipe.Exchangers.Contains(number));
        return new Seat(stage, branch, Turn: Plant.ExchangersOf(side).TakeWhile(other => other != number).Count());
    }
}
