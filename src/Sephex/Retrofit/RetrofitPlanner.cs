using Sephex.Networks;
using Sephex.Problems;
using Sephex.Retrofit.Search;
using Sephex.Synthesis;
using Sephex.Synthesis.TrueCosts;
using Sephex.Synthesis.TrueCosts.Exchangers;
using static Sephex.Numerics.Noise;
using static Sephex.Text.Wording;

namespace Sephex.Retrofit;

/// <summary>One retrofit: the rating, the base, and a search for each number of changes.</summary>
internal sealed class RetrofitPlanner(
    ExistingPlant plant,
    RetrofitOptions options,
    IProgress<SynthesisProgress>? progress,
    Budget budget
)
{
    /// <summary>With capital this many times dearer, hardly any is spent to save heat.</summary>
    private const double WeightForLeastCapital = 1000;

    // The shares of the time that is left.
    private const double TimeForBase = 0.05;
    private const double TimeForLeastCapital = 0.3;

    private readonly Problem problem = plant.Problem;
    private readonly Dice dice = new((ulong)options.Seed);

    public RetrofitPlan Run()
    {
        Report("rating the network", cost: null);
        Rating rating = Rater.Rate(plant, budget.Stop);
        RefuseUnknownAreas(rating);
        RetrofitModel model = new(plant, rating);
        RetrofitSearch search = SearchOn(model);
        Layout? asItStands = search.AsItStands(budget.Part(TimeForBase));
        Network baseline = asItStands is null
            ? WithLeastCapital(rating)
            : new RetrofitBuilder(model, asItStands).Build();

        List<RetrofitStep> found = [StepOf(baseline, baseline, model.Charge)];
        int searched = 0;
        Report("adding area", baseline.Cost.Total);
        foreach (Layout? layout in search.Steps(asItStands, options.Changes, budget))
        {
            if (layout is not null)
            {
                found.Add(StepOf(new RetrofitBuilder(model, layout).Build(), baseline, model.Charge));
            }

            searched++;
            if (budget.Stop.IsCancellationRequested || searched > options.Changes)
            {
                break;
            }

            Report($"trying {Count(searched, "change")}", baseline.Cost.Total - found.Max(step => step.NetBenefit));
        }

        return new RetrofitPlan(rating, baseline)
        {
            Steps = [.. BestForEachNumber(found, Math.Max(searched - 1, found[0].Changes))],
            Warnings = [.. new RetrofitWarnings(rating, baseline).All(wasStopped: budget.Stop.IsCancellationRequested)],
        };
    }

    /// <summary>
    /// A search that may make more changes sometimes finds a better network with fewer, so all compete.
    /// </summary>
    private static IEnumerable<RetrofitStep> BestForEachNumber(List<RetrofitStep> found, int mostChanges)
    {
        RetrofitStep? best = null;
        for (int changes = 0; changes <= mostChanges; changes++)
        {
            best = found.Where(step => step.Changes == changes).Aggregate(best, Better);
            if (best is not null)
            {
                yield return best with
                {
                    Changes = changes,
                };
            }
        }
    }

    /// <summary>The simpler one stays, unless the next gains more than rounding.</summary>
    private static RetrofitStep Better(RetrofitStep? simpler, RetrofitStep next)
    {
        const double LeastGain = 1e-6;
        double noise = LeastGain * Math.Abs(next.Network.Cost.Total);
        return simpler is null || next.NetBenefit > simpler.NetBenefit + noise ? next : simpler;
    }

    /// <summary>Where the two sides of a measured exchanger meet, no finite U and area give its duty.</summary>
    private void RefuseUnknownAreas(Rating rating)
    {
        List<Fault> faults = [];
        foreach ((InstalledExchanger old, Exchanger today) in plant.Exchangers.Zip(rating.Network.Exchangers))
        {
            bool needsBoth = old.Given.Area is not null || !old.IsHeaterOrCooler;
            if (old.Given.Duty is not null && needsBoth && (today.U is null || (today.Area is null && today.Duty > 0)))
            {
                faults.Add(
                    new Fault
                    {
                        Path = $"existing.exchangers.{today.Id}",
                        Message = "its measured duty tells neither its U nor its area",
                        Remedy = "Give its area and u in place of the duty",
                    }
                );
            }
        }

        if (faults.Count > 0)
        {
            throw new InvalidInputException(faults);
        }
    }

    private RetrofitSearch SearchOn(RetrofitModel model) =>
        new(model, new ExistingLayout(model).Build(options.Changes) ?? throw NoneFound(model.Rating), dice);

    /// <summary>For a network that cannot meet its targets as it stands.</summary>
    private Network WithLeastCapital(Rating rating)
    {
        Report("meeting the targets", cost: null);
        RetrofitModel model = new(plant, rating, WeightForLeastCapital);
        IEnumerable<Layout?> layouts = SearchOn(model)
            .Steps(asItStands: null, options.Changes, budget.Part(TimeForLeastCapital));
        if (layouts.OfType<Layout>().FirstOrDefault() is Layout fewest)
        {
            return new RetrofitBuilder(model, fewest).Build();
        }

        budget.Stop.ThrowIfCancellationRequested();
        throw NoneFound(rating);
    }

    private LimitReachedException NoneFound(Rating rating) =>
        new(
            $"The search found no network with {Count(options.Changes, "change")} that meets every target and approach, "
                + $"which does not prove that there is none. {RetrofitWarnings.TroubleOf(rating)}"
                + "Allow more changes or more added area, or lower the minimum approach."
        );

    private RetrofitStep StepOf(Network network, Network baseline, double charge)
    {
        double capital = network.Retrofit!.Capital;
        double saving = Tidy(baseline.Cost.Total - network.Cost.Total);
        return new RetrofitStep
        {
            Changes = network.Retrofit.Changes,
            Capital = capital,
            Saving = saving,
            Payback = saving > 0 ? Tidy(capital / (saving * problem.CostBasis.PeriodsPerYear)) : null,
            NetBenefit = Tidy(saving - (charge * capital)),
            Actions = [.. new RetrofitActions(problem, network).All()],
            Network = network,
        };
    }

    private void Report(string stage, double? cost) =>
        progress?.Report(new SynthesisProgress { Stage = stage, Cost = cost });
}
