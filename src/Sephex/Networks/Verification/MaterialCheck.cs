using Sephex.Problems;
using static Sephex.Text.Wording;
using Flows = System.Collections.Generic.IReadOnlyDictionary<string, double>;

namespace Sephex.Networks.Verification;

/// <summary>Mass balances, splits and temperatures around feeds, dividers and separators.</summary>
internal sealed class MaterialCheck(Problem problem, Network network, Findings findings)
{
    private readonly string[] components = [.. problem.Components.Select(component => component.Name)];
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

    private static double FlowIn(IEnumerable<MaterialStream> streams, string component) =>
        streams.Sum(stream => stream.Flows.GetValueOrDefault(component));

    private void CheckDivider(string source, Flows flows, double? temperature)
    {
        double total = flows.Values.Sum();
        foreach (string component in components)
        {
            double available = flows.GetValueOrDefault(component);
            double left = FlowIn(leaving[source], component);
            findings.Equal($"the flow of {component} that leaves {source}", left, available, "kg/s");
            if (total > 0)
            {
                CheckComposition(source, component, available, total);
            }
        }

        if (!problem.HasHeat)
        {
            return;
        }

        foreach (MaterialStream stream in leaving[source])
        {
            findings.SameTemperature(
                $"the supply temperature of stream {stream.Id}",
                stream.SupplyTemperature,
                temperature
            );
        }
    }

    private void CheckComposition(string source, string component, double available, double total)
    {
        foreach (MaterialStream stream in leaving[source])
        {
            findings.Equal(
                $"a divider keeps the composition of {source}: {component} in stream {stream.Id}",
                stream.Flows.GetValueOrDefault(component),
                available * stream.Flows.Values.Sum() / total,
                "kg/s"
            );
        }
    }

    private void CheckUnit(SeparatorUnit unit, Separator type)
    {
        foreach (string component in components)
        {
            double arriving = FlowIn(entering[unit.Id], component);
            double stated = unit.Flows.GetValueOrDefault(component);
            findings.Equal($"the inlet flow of {component} to unit {unit.Id}", stated, arriving, "kg/s");
            if (arriving > 0 && !type.Top.Contains(component) && !type.Bottom.Contains(component))
            {
                findings.Add($"unit {unit.Id} gets {component}, which type {type.Name} does not take");
            }
        }

        CheckOutlet(unit, "top", unit.FlowsAt(type, top: true), type.TopTemperature);
        CheckOutlet(unit, "bottom", unit.FlowsAt(type, top: false), type.BottomTemperature);
        double mass = unit.Flows.Values.Sum();
        findings.Equal($"the cost of unit {unit.Id}", unit.Cost, type.FixedCost + (type.Cost * mass), "");
        if (problem.HasHeat)
        {
            CheckTemperatures(unit, type);
            CheckLatentHeats(unit, type, mass);
        }
    }

    private void CheckOutlet(SeparatorUnit unit, string side, Flows outlet, double? temperature)
    {
        if (outlet.Values.Sum() == 0)
        {
            findings.Add($"unit {unit.Id} has nothing to send to its {side}");
        }

        CheckDivider($"{unit.Id}.{side}", outlet, temperature);
    }

    private void CheckTemperatures(SeparatorUnit unit, Separator type)
    {
        string ofUnit = $"temperature of unit {unit.Id}";
        findings.SameTemperature($"the inlet {ofUnit}", unit.InletTemperature, type.InletTemperature);
        findings.SameTemperature($"the top {ofUnit}", unit.TopTemperature, type.TopTemperature);
        findings.SameTemperature($"the bottom {ofUnit}", unit.BottomTemperature, type.BottomTemperature);
        foreach (MaterialStream stream in entering[unit.Id])
        {
            string what = $"the temperature that stream {stream.Id} reaches before unit {unit.Id}";
            findings.SameTemperature(what, stream.TargetTemperature, type.InletTemperature);
        }
    }

    private void CheckLatentHeats(SeparatorUnit unit, Separator type, double mass)
    {
        HashSet<string> known = [];
        foreach (LatentHeat heat in type.LatentHeats)
        {
            string id = $"{unit.Id}.{heat.Name}";
            known.Add(id);
            UnitHeat? stated = unit.LatentHeats.FirstOrDefault(candidate => candidate.Id == id);
            if (stated is null)
            {
                findings.Add($"unit {unit.Id} lacks its latent heat {Quote(id)}");
                continue;
            }

            findings.SameTemperature($"the temperature of {id}", stated.Temperature, heat.Temperature);
            findings.Equal($"the heat that {id} releases", stated.Releases ?? 0, (heat.Releases ?? 0) * mass, "kW");
            findings.Equal($"the heat that {id} absorbs", stated.Absorbs ?? 0, (heat.Absorbs ?? 0) * mass, "kW");
        }

        foreach (UnitHeat stated in unit.LatentHeats.Where(stated => !known.Contains(stated.Id)))
        {
            findings.Add($"type {type.Name} has no latent heat {Quote(stated.Id)}");
        }
    }
}
