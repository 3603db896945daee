using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Retrofit;

/// <summary>A branch of a stream, with its exchangers by their numbers.</summary>
internal sealed record Pipe(double Fraction, int[] Exchangers);

/// <summary>One exchanger's duty, by its number, as part of a sum.</summary>
internal readonly record struct Term(int Exchanger, double Weight);

/// <summary>
/// An existing network in the terms of the heat model. Its exchangers go by number, in the problem's order.
/// </summary>
internal sealed class ExistingPlant
{
    private readonly Dictionary<HeatCarrier, Pipe[][]> stagesOf = [];

    // By exchanger.
    private readonly Upstream[] onHotSide;
    private readonly Upstream[] onColdSide;

    public ExistingPlant(Problem problem)
    {
        Problem = problem;
        Plant = new Plant(problem);
        Carriers = [.. Plant.Carriers.Select(carrier => carrier.Whole).Distinct()];
        Paths = ExistingPaths.Of(problem);
        Exchangers = Install(problem);
        onHotSide = [.. Exchangers.Select(_ => Upstream.None)];
        onColdSide = [.. Exchangers.Select(_ => Upstream.None)];

        Dictionary<string, int> numbers = Exchangers
            .Index()
            .ToDictionary(pair => pair.Item.Given.Name, pair => pair.Index);
        Dictionary<string, StreamPath> pathOf = Paths.ToDictionary(path => path.Name);
        Pipe PipeOf(PathBranch branch) => new(branch.Fraction, [.. branch.Exchangers.Select(id => numbers[id])]);
        foreach (HeatCarrier stream in Streams)
        {
            StreamPath? path = stream.Kind == SideKind.Stream ? pathOf.GetValueOrDefault(stream.Name) : null;
            stagesOf[stream] = path is null
                ? [.. NumbersOn(stream).Select(number => new[] { new Pipe(1, [number]) })]
                : [.. path.Stages.Select(stage => stage.Branches.Select(PipeOf).ToArray())];
            Trace(stream);
        }
    }

    public Problem Problem { get; }

    public Plant Plant { get; }

    /// <summary>Whole streams, latent heats and utilities.</summary>
    public HeatCarrier[] Carriers { get; }

    /// <summary>With the latent heats.</summary>
    public IEnumerable<HeatCarrier> Streams => Carriers.Where(carrier => carrier.Utility is null);

    public InstalledExchanger[] Exchangers { get; }

    public IReadOnlyList<StreamPath> Paths { get; }

    /// <summary>From its supply. A latent heat passes its exchangers as they are listed.</summary>
    public Pipe[][] StagesOf(HeatCarrier stream) => stagesOf[stream];

    /// <summary>The numbers of a stream's exchangers, from its supply.</summary>
    public IEnumerable<int> ExchangersOf(HeatCarrier stream) =>
        stagesOf[stream].SelectMany(stage => stage).SelectMany(pipe => pipe.Exchangers);

    public Upstream UpstreamOf(int exchanger, bool isHot) => (isHot ? onHotSide : onColdSide)[exchanger];

    public Zones ZonesOf(int exchanger, double[] duties) =>
        new(PassageOf(exchanger, isHot: true, duties), PassageOf(exchanger, isHot: false, duties));

    public Passage PassageOf(int exchanger, bool isHot, double[] duties)
    {
        HeatCarrier side = isHot ? Exchangers[exchanger].Hot : Exchangers[exchanger].Cold;
        return UpstreamOf(exchanger, isHot).StationAt(duties).PassageOf(side, duties[exchanger]);
    }

    private IEnumerable<int> NumbersOn(HeatCarrier stream) =>
        Enumerable
            .Range(0, Exchangers.Length)
            .Where(number => Exchangers[number].Hot == stream || Exchangers[number].Cold == stream);

    /// <summary>An exchanger that is there has its terms, whatever is forbidden for new ones.</summary>
    private InstalledExchanger[] Install(Problem problem)
    {
        MatchRules rules = new((problem.Exchangers ?? new()) with { Forbidden = [] });
        ILookup<string, HeatCarrier> byName = Carriers.ToLookup(carrier => carrier.Name);
        HeatCarrier SideOf(string name, bool isHot) =>
            byName[name].Where(side => side.IsHot == isHot).MinBy(side => side.Kind)!;

        List<InstalledExchanger> installed = [];
        foreach (ExistingExchanger given in problem.Existing!.Exchangers)
        {
            HeatCarrier hot = SideOf(given.Hot, isHot: true);
            HeatCarrier cold = SideOf(given.Cold, isHot: false);
            MatchTerms terms = rules.Between(hot.Traits, cold.Traits)!.Value.WithoutCosts();
            installed.Add(new InstalledExchanger(given, hot, cold, terms.WithOwnU(given.U)));
        }

        return [.. installed];
    }

    /// <summary>Earlier stages count in full, and earlier exchangers on the same branch over its fraction.</summary>
    private void Trace(HeatCarrier stream)
    {
        List<Term> earlierStages = [];
        foreach (Pipe[] stage in stagesOf[stream])
        {
            foreach (Pipe pipe in stage)
            {
                List<Term> terms = [.. earlierStages];
                foreach (int exchanger in pipe.Exchangers)
                {
                    (stream.IsHot ? onHotSide : onColdSide)[exchanger] = new Upstream([.. terms], pipe.Fraction);
                    terms.Add(new Term(exchanger, 1 / pipe.Fraction));
                }
            }

            earlierStages.AddRange(stage.SelectMany(pipe => pipe.Exchangers).Select(number => new Term(number, 1)));
        }
    }
}

/// <summary>The duties that one side of an exchanger has met on its way there, and its share of the stream.</summary>
internal sealed record Upstream(Term[] Terms, double Fraction)
{
    /// <summary>That of a utility, which comes fresh to each exchanger.</summary>
    public static readonly Upstream None = new([], Fraction: 1);

    public Station StationAt(double[] duties)
    {
        double heat = 0;
        foreach (Term term in Terms)
        {
            heat += term.Weight * duties[term.Exchanger];
        }

        return new Station(heat, Fraction);
    }
}
