namespace Sephex.Problems;

/// <summary>
/// Finds what the sides of an existing exchanger name. A stream wins over a latent heat or utility of its name.
/// </summary>
internal sealed class PlantSides
{
    private readonly OrderedDictionary<string, ThermalItem> hot = [];
    private readonly OrderedDictionary<string, ThermalItem> cold = [];

    public PlantSides(Problem problem)
    {
        foreach (PlantStream stream in problem.Streams)
        {
            Side(stream.IsHot).TryAdd(stream.Name, stream);
        }

        foreach (LatentHeat heat in problem.LatentHeats)
        {
            Side(heat.Releases is not null).TryAdd(heat.Name, heat);
        }

        foreach (Utility utility in problem.Utilities)
        {
            Side(utility.Kind == UtilityKind.Hot).TryAdd(utility.Name, utility);
        }
    }

    public IReadOnlyCollection<string> Names(bool isHot) => Side(isHot).Keys;

    public ThermalItem? Find(string name, bool isHot) => Side(isHot).GetValueOrDefault(name);

    /// <summary>Those of its two sides that are known, hot first.</summary>
    public IEnumerable<ThermalItem> Of(ExistingExchanger exchanger) =>
        new[] { Find(exchanger.Hot, isHot: true), Find(exchanger.Cold, isHot: false) }.OfType<ThermalItem>();

    private OrderedDictionary<string, ThermalItem> Side(bool isHot) => isHot ? hot : cold;
}
