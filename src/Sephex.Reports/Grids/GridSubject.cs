using Sephex.Analysis;
using Sephex.Heat;
using Sephex.Networks;
using Sephex.Problems;

namespace Sephex.Reports.Grids;

/// <summary>What a grid diagram shows.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Network">Its exchangers and their paths.</param>
/// <param name="Streams">The streams, segments and latent heats.</param>
/// <param name="Pinch">A shifted temperature, °C.</param>
internal sealed record GridSubject(Problem Problem, Network Network, IReadOnlyList<HeatCarrier> Streams, double? Pinch)
{
    public string Name { get; init; } = "grid";

    public string Title { get; init; } = "Grid diagram";

    /// <summary>By the id of an exchanger that is to stand out.</summary>
    public IReadOnlyDictionary<string, GridMark> Marks { get; init; } = new Dictionary<string, GridMark>();

    public static GridSubject Of(Study study) =>
        new(study.Problem, study.Network, study.Streams, HottestPinchOf(study.Targets));

    /// <summary>The machine that a track is the evaporator or the condenser of, if any.</summary>
    public HeatPumpUnit? MachineOf(StreamTrack track) =>
        Network.HeatPumps.FirstOrDefault(unit =>
            track.IsLatent && track.Carrier.Name == (track.Carrier.IsHot ? unit.CondenserId : unit.EvaporatorId)
        );

    public static double? HottestPinchOf(EnergyTargets? targets) =>
        targets?.PinchTemperatures is [double hottest, ..] ? hottest : null;
}

/// <summary>A ring round an exchanger, by a class of drawing.css, and a few words under its duty.</summary>
internal sealed record GridMark(string Style, string Text);
