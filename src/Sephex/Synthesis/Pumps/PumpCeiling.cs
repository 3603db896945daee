using Sephex.Heat;
using Sephex.Problems;
using Sephex.Synthesis.Linear;
using static Sephex.Text.Wording;

namespace Sephex.Synthesis.Pumps;

/// <summary>
/// More heat than all the pumps of a plant could need together. It keeps every program bounded. A design reaches it
/// only by a loop that earns without limit, and that is too winding for the problem's validation to have seen.
/// </summary>
internal static class PumpCeiling
{
    /// <summary>Enough to lift all the heat there is through twenty machines in a row.</summary>
    private const double TimesAllHeat = 20;

    /// <summary>kW.</summary>
    public static double Of(SynthesisTask task, Scales scales) => TimesAllHeat * AllHeat(task, scales);

    /// <exception cref="InvalidInputException">
    /// The pumps run at the ceiling to sell heat that is not the plant's.
    /// </exception>
    public static void RefuseLoop(
        SynthesisTask task,
        Scales scales,
        IReadOnlyList<PumpUse> uses,
        IReadOnlyList<Transfer> transfers
    )
    {
        const double Nearly = 0.999;
        if (uses.Sum(use => use.Heat) < Nearly * Of(task, scales))
        {
            return;
        }

        // What the plant itself needs is small beside the loop.
        double large = AllHeat(task, scales) / 2;
        Utility[] inLoop =
        [
            .. transfers
                .GroupBy(transfer => transfer.Hot.Utility ?? transfer.Cold.Utility)
                .Where(group => group.Sum(transfer => transfer.Duty) > large)
                .Select(group => group.Key)
                .OfType<Utility>(),
        ];
        if (Array.Find(inLoop, utility => utility is { Price: < 0, MaxDuty: null }) is not Utility sold)
        {
            return;
        }

        IEnumerable<string> bought = inLoop.Where(utility => utility.Kind == UtilityKind.Hot).Select(one => one.Name);
        IEnumerable<string> pumps = uses.Where(use => use.Heat > large).Select(use => use.Pump.Type.Name).Distinct();
        Fault loop = new()
        {
            Path = $"utilities.{sold.Name}.price",
            Message =
                $"the plant could earn without limit, by the loop {List(bought.Append("electricity"))} "
                + $"→ {List(pumps)} → {sold.Name}",
            Remedy = $"Give {sold.Name} a max_duty or a smaller credit",
        };
        throw new InvalidInputException([loop]);
    }

    private static double AllHeat(SynthesisTask task, Scales scales)
    {
        double optional = task.FixedCarriers.Where(carrier => carrier.Optional).Sum(carrier => carrier.Load);
        double sold = task.Plant.Problem.Utilities.Where(one => one.IsCredited).Sum(one => one.MaxDuty ?? 0);
        return scales.WholeHeat + optional + sold;
    }
}
