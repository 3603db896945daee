using Sephex.Formats.Documents;
using Sephex.Formats.Tables.Items;
using Sephex.Formats.Tables.Rows;

namespace Sephex.Formats.Tables.Surveys;

/// <summary>Turns surveyed exchangers into the streams, utilities and existing network of a problem file.</summary>
internal sealed class SurveyItems(List<SurveyedExchanger> exchangers, TableOptions options, Reading reading)
{
    private readonly List<MapEntry> streams = [];
    private readonly List<MapEntry> latentHeats = [];
    private readonly List<MapEntry> utilities = [];
    private readonly List<MapEntry> orders = [];
    private readonly HashSet<string> typedNames =
    [
        .. exchangers.SelectMany(one => new[] { one.Hot.Name, one.Cold.Name }),
    ];
    private readonly HashSet<string> givenNames = [];

    /// <summary>What each side is called in the problem.</summary>
    private readonly Dictionary<SurveyedSide, string> nameOf = new(ReferenceEqualityComparer.Instance);

    public List<MapEntry> Sections()
    {
        AddSide(isHot: true);
        AddSide(isHot: false);
        Place place = exchangers[0].Place;
        MapEntry listed = Entries.Map("exchangers", exchangers.ConvertAll(EntryOf), place);
        MapEntry[] sections =
        [
            Entries.Map("streams", streams, place),
            Entries.Map("latent_heats", latentHeats, place),
            Entries.Map("utilities", utilities, place),
            Entries.Map("existing", [listed, Entries.Map("order", orders, place)], place),
        ];
        return [.. sections.Where(section => ((MapNode)section.Value).Entries.Count > 0)];
    }

    private static MapEntry Quantity(string key, double value, Place place) =>
        Entries.Quantity(key, new Measured(value, 0, place));

    private static IEnumerable<MapEntry> IfGiven(string key, Measured? value) =>
        value is null ? [] : [Entries.Quantity(key, value)];

    private static MapEntry ListUnder(string key, IEnumerable<Node> items, Place place) =>
        new(key, place, new ListNode(place, [.. items]));

    private static IEnumerable<MapEntry> SurfaceOf(SurveyedSide side, bool withFilm = true) =>
        [
            .. IfGiven("film_coefficient", withFilm ? side.Film : null),
            .. IfGiven("approach_contribution", side.Contribution),
        ];

    private static List<MapEntry> HeatOf(Stretch stretch, double duty) =>
        stretch.Span == 0
            ?
            [
                Quantity("temperature", stretch.Inlet, stretch.Place),
                Quantity(stretch.Side.IsHot ? "releases" : "absorbs", duty, stretch.Place),
            ]
            :
            [
                Quantity("supply_temperature", stretch.Inlet, stretch.Place),
                Quantity("target_temperature", stretch.Outlet, stretch.Place),
                Quantity("duty", duty, stretch.Place),
            ];

    /// <summary>Branches between the same temperatures share the flow as they do the heat.</summary>
    private static Node StageOf(Stretch stretch)
    {
        static ScalarNode TagOf(SurveyedExchanger exchanger) => new(exchanger.Place, exchanger.Tag);
        Node BranchOf(SurveyedExchanger one) =>
            new MapNode(
                one.Place,
                [
                    Quantity("fraction", one.Duty.Value / stretch.Duty, one.Place),
                    ListUnder("exchangers", [TagOf(one)], one.Place),
                ]
            );

        return stretch.Exchangers is [SurveyedExchanger only]
            ? TagOf(only)
            : new MapNode(stretch.Place, [ListUnder("branches", stretch.Exchangers.Select(BranchOf), stretch.Place)]);
    }

    private void AddSide(bool isHot)
    {
        SurveyedSide SideOf(SurveyedExchanger exchanger) => isHot ? exchanger.Hot : exchanger.Cold;

        StreamChains chains = new(options.JoinSegments, reading);
        foreach (
            IGrouping<string, SurveyedExchanger> named in exchangers
                .Where(one => !SideOf(one).IsUtility)
                .GroupBy(one => SideOf(one).Name)
        )
        {
            foreach (List<Stretch> chain in chains.Of(named, isHot))
            {
                string name = NewName(named.Key);
                chain.SelectMany(stretch => stretch.Exchangers).ToList().ForEach(one => nameOf[SideOf(one)] = name);
                AddStream(name, chain);
            }
        }

        // A utility has one span, so rows that give it another make a further one.
        object Likeness(SurveyedSide side) =>
            options.UtilitiesAreGiven ? side.Name : (side.Name, side.Inlet?.Value, side.Outlet?.Value);
        foreach (
            IEnumerable<SurveyedExchanger> alike in exchangers
                .Where(one => SideOf(one).IsUtility)
                .GroupBy(one => Likeness(SideOf(one)))
        )
        {
            SurveyedSide side = SideOf(alike.First());
            string name = NewName(side.Name);
            alike.ToList().ForEach(one => nameOf[SideOf(one)] = name);
            AddUtility(
                name,
                side,
                alike.First().Place,
                alike.Select(one => one.Price).FirstOrDefault(price => price is not null)
            );
        }
    }

    /// <summary>As "Crude", "Crude (2)", passing over any name that the survey has itself.</summary>
    private string NewName(string stem)
    {
        string name = stem;
        for (int use = 2; (name != stem && typedNames.Contains(name)) || !givenNames.Add(name); use++)
        {
            name = $"{stem} ({use})";
        }

        return name;
    }

    private void AddStream(string name, List<Stretch> chain)
    {
        Stretch first = chain[0];
        bool isLatent = chain.TrueForAll(stretch => stretch.Span == 0);
        if (isLatent || chain.Count == 1)
        {
            List<MapEntry> whole = [.. HeatOf(first, chain.Sum(stretch => stretch.Duty)), .. SurfaceOf(first.Side)];
            (isLatent ? latentHeats : streams).Add(Entries.Map(name, whole, first.Place));
        }
        else
        {
            bool haveFilms = chain.TrueForAll(stretch => stretch.Side.Film is not null);
            Node SegmentOf(Stretch stretch) =>
                new MapNode(stretch.Place, [.. HeatOf(stretch, stretch.Duty), .. SurfaceOf(stretch.Side, haveFilms)]);
            streams.Add(Entries.Map(name, [ListUnder("segments", chain.Select(SegmentOf), first.Place)], first.Place));
        }

        if (!isLatent && chain.Sum(stretch => stretch.Exchangers.Count) > 1)
        {
            orders.Add(ListUnder(name, chain.Select(StageOf), first.Place));
        }
    }

    private void AddUtility(string name, SurveyedSide side, Place place, ScalarNode? price)
    {
        List<MapEntry> entries = [Entries.Text("kind", side.IsHot ? "hot" : "cold", place)];
        bool hasSpan = side.Inlet?.Value != side.Outlet?.Value;
        entries.AddRange(IfGiven(hasSpan ? "supply_temperature" : "temperature", side.Inlet));
        entries.AddRange(IfGiven("target_temperature", hasSpan ? side.Outlet : null));
        if (price is not null)
        {
            entries.Add(new MapEntry("price", price.Place, price));
        }

        utilities.Add(Entries.Map(name, [.. entries, .. SurfaceOf(side)], place));
    }

    private MapEntry EntryOf(SurveyedExchanger exchanger)
    {
        List<MapEntry> entries =
        [
            Entries.Text("hot", nameOf[exchanger.Hot], exchanger.Place),
            Entries.Text("cold", nameOf[exchanger.Cold], exchanger.Place),
            Entries.Quantity("duty", exchanger.Duty),
            .. IfGiven("area", exchanger.Area),
            .. IfGiven("u", exchanger.U),
        ];
        return Entries.Map(exchanger.Tag, entries, exchanger.Place);
    }
}
