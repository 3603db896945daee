using Sephex.Problems;
using static Sephex.Text.Wording;
using Flows = System.Collections.Generic.IReadOnlyDictionary<string, double>;

namespace Sephex.Networks.Verification;

/// <summary>Mass balances, splits and temperatures around feeds, dividers and separators.</summary>
internal sealed class MaterialCheck(Problem problem, Network network, Findings findings)
{
    private readonly ILookup<string, MaterialStream> leaving = network.Streams.ToLookup(stream => stream.From);
    private readonly ILookup<string, MaterialStream> entering = network.Streams.ToLookup(stream => stream.To);

    public void Run()
    {
        foreach (Feed feed in problem.Feeds)
        {
            CheckDivider(feed.Name, feed.Flows, feed.Temperature);
        }

        foreach (SeparatorUnit unit in network.Separators)
        {
            CheckUnit(unit, UnitDescription.TypeOf(problem, unit));
        }
    }

    private void CheckDivider(string source, Flows flows, double? temperature)
    {
        double total = flows.Values.Sum();
        foreach (string component in problem.Components.Select(component => component.Name))
        {
            double available = flows.GetValueOrDefault(component);
            findings.Equal(
                $"the flow of {component} that leaves {source}",
                leaving[source].Sum(stream => stream.Flows.GetValueOrDefault(component)),
                available,
                "kg/s"
            );
            foreach (MaterialStream stream in leaving[source].Where(_ => total > 0))
            {
                findings.Equal(
                    $"a divider keeps the composition of {source}: {component} in stream {stream.Id}",
                    stream.Flows.GetValueOrDefault(component),
                    available * stream.Flows.Values.Sum() / total,
                    "kg/s"
                );
            }
        }

        foreach (MaterialStream stream in leaving[source].Where(_ => problem.HasHeat))
        {
            findings.SameTemperature(
                $"the supply temperature of stream {stream.Id}",
                stream.SupplyTemperature,
                temperature
            );
        }
    }

    private void CheckUnit(SeparatorUnit unit, Separator type)
    {
        foreach (string component in problem.Components.Select(component => component.Name))
        {
            double arriving = entering[unit.Id].Sum(stream => stream.Flows.GetValueOrDefault(component));
            findings.Equal(
                $"the inlet flow of {component} to unit {unit.Id}",
                unit.Flows.GetValueOrDefault(component),
                arriving,
                "kg/s"
            );
            if (arriving > 0 && !type.Top.Contains(component) && !type.Bottom.Contains(component))
            {
                findings.Add($"unit {unit.Id} gets {component}, which type {type.Name} does not take");
            }
        }

        foreach (
            (string side, IReadOnlyList<string> components, double? temperature) in new[]
            {
                ("top", type.Top, type.TopTemperature),
                ("bottom", type.Bottom, type.BottomTemperature),
            }
        )
        {
            Dictionary<string, double> outlet = unit.Flows.Where(flow => components.Contains(flow.Key)).ToDictionary();
            if (outlet.Values.Sum() == 0)
            {
                findings.Add($"unit {unit.Id} has nothing to send to its {side}");
            }

            CheckDivider($"{unit.Id}.{side}", outlet, temperature);
        }

        double mass = unit.Flows.Values.Sum();
        findings.Equal($"the cost of unit {unit.Id}", unit.Cost, type.FixedCost + (type.Cost * mass), "");
        if (problem.HasHeat)
        {
            CheckUnitHeat(unit, type, mass);
        }
    }

    private void CheckUnitHeat(SeparatorUnit unit, Separator type, double mass)
    {
        findings.SameTemperature(
            $"the inlet temperature of unit {unit.Id}",
            unit.InletTemperature,
            type.InletTemperature
        );
        findings.SameTemperature($"the top temperature of unit {unit.Id}", unit.TopTemperature, type.TopTemperature);
        findings.SameTemperature(
            $"the bottom temperature of unit {unit.Id}",
            unit.BottomTemperature,
            type.BottomTemperature
        );
        foreach (MaterialStream stream in entering[unit.Id])
        {
            findings.SameTemperature(
                $"the temperature that stream {stream.Id} reaches before unit {unit.Id}",
                stream.TargetTemperature,
                type.InletTemperature
            );
        }

        foreach (LatentHeat heat in type.LatentHeats)
        {
            string id = $"{unit.Id}.{heat.Name}";
            if (unit.LatentHeats.FirstOrDefault(stated => stated.Id == id) is not UnitHeat stated)
            {
                findings.Add($"unit {unit.Id} lacks its latent heat {Quote(id)}");
                continue;
            }

            findings.SameTemperature($"the temperature of {id}", stated.Temperature, heat.Temperature);
            findings.Equal($"the heat that {id} releases", stated.Releases ?? 0, (heat.Releases ?? 0) * mass, "kW");
            findings.Equal($"the heat that {id} absorbs", stated.Absorbs ?? 0, (heat.Absorbs ?? 0) * mass, "kW");
        }

        foreach (
            UnitHeat stated in unit.LatentHeats.Where(stated =>
                type.LatentHeats.All(heat => $"{unit.Id}.{heat.Name}" != stated.Id)
            )
        )
        {
            findings.Add($"type {type.Name} has no latent heat {Quote(stated.Id)}");
        }
    }
}
