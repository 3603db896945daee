using System.Text.Json;
using Sephex.Networks;

namespace Sephex.Formats.Results;

/// <summary>Writes the fields of a result.</summary>
internal sealed class ResultWriter(Utf8JsonWriter json)
{
    public const int Format = 1;

    public void Write(Network network)
    {
        json.WriteNumber("format", Format);
        json.WriteString("status", network.Status == NetworkStatus.Optimal ? "optimal" : "feasible");
        json.WriteBoolean("sequential", network.Sequential);
        json.WriteStartObject("cost");
        json.Number("total", network.Cost.Total);
        json.Number("separators", network.Cost.Separators);
        json.Number("exchangers", network.Cost.Exchangers);
        json.Number("utilities", network.Cost.Utilities);
        json.WriteEndObject();
        json.Number("lower_bound", network.LowerBound);
        json.Number("sequential_cost", network.SequentialCost);
        json.Objects("separators", network.Separators, Write);
        json.Objects("streams", network.Streams, Write);
        json.Objects("exchangers", network.Exchangers, Write);
        json.Objects("paths", network.Paths, path =>
        {
            Write(path.Kind);
            json.WriteString("name", path.Name);
            json.Objects("stages", path.Stages, stage => json.Objects("branches", stage.Branches, Write));
        });
        json.Objects("utilities", network.Utilities, use =>
        {
            json.WriteString("name", use.Name);
            json.Number("duty", use.Duty);
            json.Number("cost", use.Cost);
        });
        json.Objects("products", network.Products, product =>
        {
            json.WriteString("name", product.Name);
            Write(product.Flows);
            json.Number("temperature", product.Temperature);
        });
        json.Objects("alternatives", network.Alternatives, Write);
    }

    private void Write(SideKind kind) =>
        json.WriteString(
            "kind",
            kind switch
            {
                SideKind.Stream => "stream",
                SideKind.Latent => "latent",
                _ => "utility",
            }
        );

    private void Write(PathBranch branch)
    {
        json.Number("fraction", branch.Fraction);
        json.Texts("exchangers", branch.Exchangers);
    }

    private void Write(SeparatorUnit unit)
    {
        json.WriteString("id", unit.Id);
        json.WriteString("type", unit.Type);
        Write(unit.Flows);
        json.Number("inlet_temperature", unit.InletTemperature);
        json.Number("top_temperature", unit.TopTemperature);
        json.Number("bottom_temperature", unit.BottomTemperature);
        json.Number("cost", unit.Cost);
        json.Objects("latent_heats", unit.LatentHeats, heat =>
        {
            json.WriteString("id", heat.Id);
            json.Number("temperature", heat.Temperature);
            json.Number(heat.Releases is null ? "absorbs" : "releases", heat.Releases ?? heat.Absorbs);
        });
        if (unit.Design is ColumnDesign design)
        {
            json.WriteStartObject("design");
            Write(design);
            json.WriteEndObject();
        }
    }

    private void Write(ColumnDesign design)
    {
        json.Number("pressure", design.Pressure);
        json.Texts("top", design.Top);
        json.WriteString("light_key", design.LightKey);
        json.WriteString("heavy_key", design.HeavyKey);
        json.Number("relative_volatility", design.RelativeVolatility);
        json.Number("recovery", design.Recovery);
        json.Number("minimum_stages", design.MinimumStages);
        json.Number("stages", design.Stages);
        json.Number("feed_stage", design.FeedStage);
        json.Number("minimum_reflux", design.MinimumReflux);
        json.Number("reflux", design.Reflux);
        json.Number("trays", design.Trays);
        json.Number("shells", design.Shells);
        json.Number("diameter", design.Diameter);
        json.Number("height", design.Height);
        json.Texts("warnings", design.Warnings);
    }

    private void Write(MaterialStream stream)
    {
        json.WriteString("id", stream.Id);
        json.WriteString("from", stream.From);
        json.WriteString("to", stream.To);
        Write(stream.Flows);
        json.Number("supply_temperature", stream.SupplyTemperature);
        json.Number("target_temperature", stream.TargetTemperature);
    }

    private void Write(Exchanger exchanger)
    {
        json.WriteString("id", exchanger.Id);
        json.Number("duty", exchanger.Duty);
        json.Number("u", exchanger.U);
        json.Number("area", exchanger.Area);
        json.Number("cost", exchanger.Cost);
        Write("hot", exchanger.Hot);
        Write("cold", exchanger.Cold);
    }

    private void Write(string name, ExchangerSide side)
    {
        json.WriteStartObject(name);
        Write(side.Kind);
        json.WriteString("name", side.Name);
        json.Number("inlet", side.Inlet);
        json.Number("outlet", side.Outlet);
        json.WriteEndObject();
    }

    private void Write(IReadOnlyDictionary<string, double> flows)
    {
        json.WriteStartObject("flows");
        foreach ((string component, double flow) in flows)
        {
            json.Number(component, flow);
        }

        json.WriteEndObject();
    }
}
