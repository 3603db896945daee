using Sephex.Networks;
using Sephex.Problems;
using Sephex.Reports.Drawings;

namespace Sephex.Reports.Tables;

/// <summary>The heat pumps and compressors of a network, and where its emissions come from.</summary>
internal sealed class PowerTables(Problem problem, Network network, Keys keys)
{
    public DataTable[] All() => [Machines(), Emissions()];

    private DataTable Machines() =>
        DataTable
            .Of(problem.HeatPumps.Count > 0 ? "Heat pumps" : "Compressors", network.HeatPumps)
            .Text("Unit", unit => unit.Id)
            .Number("From, °C", unit => unit.EvaporatorTemperature)
            .Number("To, °C", unit => unit.CondenserTemperature)
            .Number("Heat, kW", unit => unit.Heat)
            .Number("Power, kW", unit => unit.Power)
            .Number("Heat/power", unit => unit.Heat / unit.Power)
            .Number("Discharge, bar", unit => unit.Compressor?.Pressure)
            .Number("Flash, %", unit => 100 * unit.Compressor?.Flash)
            .Number($"Cost, {problem.CostBasis.Unit}", unit => unit.Cost)
            .Build(key: unit => keys.Unit(unit.Id));

    private DataTable Emissions()
    {
        Carbon carbon = new(problem);
        return DataTable
            .Of("Emissions", network.Emissions is null ? [] : Sources())
            .Text("Source", source => source.Name)
            .Number("Duty, kW", source => source.Duty)
            .Number("kg/kWh", source => source.Factor)
            .Number(carbon.Heading, source => carbon.Shown(source.Kilograms))
            .Build();
    }

    private IEnumerable<Source> Sources()
    {
        Tariff tariff = new(problem);
        foreach (Utility utility in problem.Utilities.Where(utility => utility.Emissions is not null))
        {
            double duty = network.Utilities.FirstOrDefault(use => use.Name == utility.Name)?.Duty ?? 0;
            yield return new Source(utility.Name, duty, utility.Emissions, duty * tariff.EmissionsOf(utility));
        }

        if (problem is { OffersCompressors: true, Electricity.Emissions: double factor })
        {
            double power = network.HeatPumps.Sum(unit => unit.Power);
            yield return new Source("Electricity", power, factor, power * tariff.EmissionsOfPower);
        }
    }

    private sealed record Source(string Name, double Duty, double? Factor, double Kilograms);
}
