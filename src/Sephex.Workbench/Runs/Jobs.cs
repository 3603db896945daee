using Sephex.Analysis;
using Sephex.Formats;
using Sephex.Formats.Sweeps;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports;
using Sephex.Retrofit;
using Sephex.Synthesis;
using Sephex.Workbench.Sittings;

namespace Sephex.Workbench.Runs;

/// <summary>
/// The calls of the library behind each button. The settings are read at once, and the rest is deferred.
/// </summary>
public static class Jobs
{
    public const string ApproachPath = "exchangers.min_approach";

    public static Job Solve(Draft draft, RunSettings settings)
    {
        SynthesisOptions options = settings.ToOptions();
        return new Job("Design", ResultTab.Design, draft, Work) { Settings = settings.DescribeSolving() };

        Outcome Work(IProgress<SynthesisProgress> progress, CancellationToken stop)
        {
            Problem problem = draft.Load(Purpose.Network);
            Network network = Synthesizer.Solve(problem, options, progress, stop);
            List<string> remarks = RemarksIf(stop);
            if (network.Alternatives.Count < options.Alternatives)
            {
                remarks.Add($"Of {options.Alternatives} alternatives, {network.Alternatives.Count} were found.");
            }

            progress.Report(new SynthesisProgress { Stage = "preparing the report", Cost = network.Cost.Total });
            return OutcomeOf(draft, Study.Of(problem, network, options, stop)) with { Remarks = remarks };
        }
    }

    /// <summary>A result file from elsewhere, once the verifier has held it to this problem.</summary>
    public static Job Show(Draft draft, string result)
    {
        return new Job("Opened result", ResultTab.Design, draft, Work);

        Outcome Work(IProgress<SynthesisProgress> progress, CancellationToken stop)
        {
            Problem problem = draft.Load(Purpose.Network);
            Network network = ResultFile.Parse(result);
            if (Verifier.Verify(problem, network) is [string finding, ..])
            {
                throw new FormatException($"It does not meet the problem that is open: {finding}.");
            }

            return OutcomeOf(draft, Study.Of(problem, network, null, stop));
        }
    }

    public static Job Rate(Draft draft)
    {
        return new Job("Rating", ResultTab.Existing, draft, Work);

        Outcome Work(IProgress<SynthesisProgress> progress, CancellationToken stop)
        {
            Rating rating = Rater.Rate(draft.Load(Purpose.Rating), stop);
            Output output = new($"{draft.Stem}-rating", Report.OfRating(rating));
            output.OfferWorkbook(stream => Report.WriteWorkbook(rating, stream));
            output.OfferJson(() => ResultFile.RatingToJson(rating));
            return new Outcome(output) { Figures = Figures.Of(rating) };
        }
    }

    public static Job Retrofit(Draft draft, RunSettings settings)
    {
        RetrofitOptions options = settings.ToRetrofitOptions();
        string described = RunSettings.Describe(settings.Changes, settings.TimeLimit, settings.Seed);
        return new Job("Retrofit", ResultTab.Existing, draft, Work) { Settings = described };

        Outcome Work(IProgress<SynthesisProgress> progress, CancellationToken stop)
        {
            RetrofitPlan plan = Retrofitter.Plan(draft.Load(Purpose.Retrofit), options, progress, stop);
            Output output = new($"{draft.Stem}-retrofit", Report.OfRetrofit(plan));
            output.OfferWorkbook(stream => Report.WriteWorkbook(plan, stream));
            output.OfferJson(() => ResultFile.RetrofitToJson(plan));
            return new Outcome(output) { Figures = Figures.Of(plan), Remarks = RemarksIf(stop) };
        }
    }

    /// <summary>A whole design at each point.</summary>
    public static Job Vary(Draft draft, RunSettings settings)
    {
        Variation variation = settings.ToVariation();
        SynthesisOptions options = settings.ToOptions() with { Alternatives = 0 };
        return new Job("Sweep", ResultTab.Sweep, draft, Work) { Settings = RangeOf(settings) };

        Outcome Work(IProgress<SynthesisProgress> progress, CancellationToken stop)
        {
            PointCounter counter = new(progress, variation.Values.Count);
            counter.Report(0);
            Sweep sweep = Sweep.Run(draft.Open(Purpose.Network), variation, options, counter, stop);
            Output output = new($"{draft.Stem}-sweep", Report.OfSweep(sweep));
            output.OfferText("csv", "Points as CSV", "csv", sweep.ToCsv);
            output.OfferJson(sweep.ToJson);
            return new Outcome(output) { Remarks = RemarksIf(stop) };
        }
    }

    /// <summary>Only the targets at each minimum approach, which takes no time to speak of.</summary>
    public static Job Scan(Draft draft, RunSettings settings)
    {
        Variation variation = settings.ToVariation();
        if (variation.Unit is not ("" or "K"))
        {
            throw new FormatException("Give the ends of a scan in K.");
        }

        return new Job("Scan of targets", ResultTab.Sweep, draft, Work) { Settings = RangeOf(settings) };

        Outcome Work(IProgress<SynthesisProgress> progress, CancellationToken stop)
        {
            Problem problem = draft.Load(Purpose.Targets);
            EnergyTargets targets = Targeting.Targets(problem);
            ApproachScan scan = Targeting.Scan(problem, variation.Values, null, stop);
            Output output = new($"{draft.Stem}-scan", Report.OfTargets(problem, null, targets, scan));
            output.OfferJson(() => ResultFile.TargetsToJson(targets, scan));
            return new Outcome(output);
        }
    }

    private static List<string> RemarksIf(CancellationToken stop) =>
        stop.IsCancellationRequested ? ["It was stopped. This is the best that had been found."] : [];

    private static string RangeOf(RunSettings settings) => $"{settings.Varied} from {settings.From} to {settings.To}";

    private static Outcome OutcomeOf(Draft draft, Study study)
    {
        Output output = new($"{draft.Stem}-design", Report.OfNetwork(study, Message.Wording));
        output.OfferWorkbook(stream => Report.WriteWorkbook(study, stream));
        output.OfferJson(() => ResultFile.ToJson(study.Network));
        return new Outcome(output) { Network = study.Network, Figures = Figures.Of(study.Problem, study.Network) };
    }

    private sealed class PointCounter(IProgress<SynthesisProgress> progress, int points) : IProgress<int>
    {
        public void Report(int value) =>
            progress.Report(new SynthesisProgress { Stage = $"{value} of {points} points solved" });
    }
}
