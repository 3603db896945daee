using Sephex.Heat;

namespace Sephex.Synthesis;

/// <summary>The cap on emissions as a row of a program.</summary>
/// <param name="Room">kg per period: the cap, less what the compressors of a given flowsheet emit.</param>
/// <param name="Dirtiest">kg per period of a kW of the dirtiest utility or power, by which the row is scaled.</param>
internal sealed record EmissionCap(double Room, double Dirtiest)
{
    /// <summary>The room as kW of the dirtiest heat.</summary>
    public double RoomAsHeat => Room / Dirtiest;

    /// <summary>Null for a task that has no cap, or that leaves heat aside.</summary>
    public static EmissionCap? Of(SynthesisTask task) => Of(task.Plant, task.Given?.Carriers ?? []);

    public static EmissionCap? Of(Plant plant, IEnumerable<HeatCarrier> given)
    {
        if (!plant.Problem.HasHeat || plant.Problem.MaxEmissions is not double cap)
        {
            return null;
        }

        double spent = given.Sum(carrier => carrier.Load * carrier.Emissions);
        IEnumerable<double> factors = plant.Carriers.Select(carrier => carrier.Emissions);
        double dirtiest = factors.Append(plant.Tariff.EmissionsOfPower).Max(factor => Math.Abs(factor));
        return new EmissionCap(cap - spent, dirtiest > 0 ? dirtiest : 1);
    }
}
