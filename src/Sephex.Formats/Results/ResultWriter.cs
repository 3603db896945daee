using System.Text.Json;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Problems.Keys;

namespace Sephex.Formats.Results;

/// <summary>Writes the fields of a result into an open JSON object. <see cref="ResultBinder"/> reads them.</summary>
internal sealed class ResultWriter(Utf8JsonWriter json)
{
    /// <summary>The version of the layout. Added fields do not change it.</summary>
    public const int Format = 1;

    public void Write(Network network)
    {
        json.WriteNumber("format", Format);
        json.WriteString("status", network.Status == NetworkStatus.Optimal ? "optimal" : "feasible");
        json.WriteBoolean("sequential", network.Sequential);
        json.Object("cost", network.Cost, WriteCost);
        json.Number("lower_bound", network.LowerBound);
        json.Number("sequential_cost", network.SequentialCost);
        json.Number("emissions", network.Emissions);
        json.Objects("separators", network.Separators, WriteSeparator);
        json.Objects("streams", network.Streams, WriteStream);
        json.Objects("exchangers", network.Exchangers, WriteExchanger);
        json.Objects("paths", network.Paths, WritePath);
        json.Objects("utilities", network.Utilities, WriteUtility);
        json.Objects("heat_pumps", network.HeatPumps, WriteHeatPump);
        json.Objects("products", network.Products, WriteProduct);
        if (network.Retrofit is Modification modification)
        {
            json.Object("retrofit", modification, WriteModification);
        }

        if (network.Warnings.Count > 0)
        {
            json.Texts("warnings", network.Warnings);
        }

        json.Objects("alternatives", network.Alternatives, Write);
    }

    private void WriteCost(NetworkCost cost)
    {
        json.Number("total", cost.Total);
        json.Number("separators", cost.Separators);
        json.Number("exchangers", cost.Exchangers);
        json.Number("utilities", cost.Utilities);
        json.Number("heat_pumps", cost.HeatPumps);
        json.Number("electricity", cost.Electricity);
        json.Number("carbon", cost.Carbon);
    }

    private void WriteHeatPump(HeatPumpUnit unit)
    {
        json.WriteString("id", unit.Id);
        json.WriteString("type", unit.Type);
        json.Number("evaporator_temperature", unit.EvaporatorTemperature);
        json.Number("condenser_temperature", unit.CondenserTemperature);
        json.Number("heat", unit.Heat);
        json.Number("power", unit.Power);
        json.Number("cost", unit.Cost);
        if (unit.Compressor is CompressorDesign compressor)
        {
            json.Object("compressor", compressor, WriteCompressor);
        }
    }

    private void WriteCompressor(CompressorDesign compressor)
    {
        json.WriteString("column", compressor.Column);
        json.Number("pressure", compressor.Pressure);
        json.Number("flow", compressor.Flow);
        json.Number("flash", compressor.Flash);
    }

    private void WriteModification(Modification modification)
    {
        json.Number("changes", modification.Changes);
        json.Number("new_splits", modification.NewSplits);
        json.Number("capital", modification.Capital);
        json.Objects("units", modification.Units, WriteModifiedUnit);
        json.Objects("as_rated", modification.AsRated, WriteExchanger);
    }

    private void WriteModifiedUnit(ModifiedUnit unit)
    {
        json.WriteString("id", unit.Id);
        json.WriteString("fate", unit.Fate.ToString().ToLowerInvariant());
        json.Number("installed_area", unit.InstalledArea);
        json.Number("added_area", unit.AddedArea);
        json.Number("capital", unit.Capital);
    }

    private void WriteSeparator(SeparatorUnit unit)
    {
        json.WriteString("id", unit.Id);
        json.WriteString("type", unit.Type);
        json.ByName("flows", unit.Flows);
        json.Number("inlet_temperature", unit.InletTemperature);
        json.Number("top_temperature", unit.TopTemperature);
        json.Number("bottom_temperature", unit.BottomTemperature);
        json.Number("cost", unit.Cost);
        json.Objects("latent_heats", unit.LatentHeats, WriteLatentHeat);
        if (unit.Design is ColumnDesign design)
        {
            json.Object("design", design, WriteDesign);
        }
    }

    private void WriteLatentHeat(UnitHeat heat)
    {
        json.WriteString("id", heat.Id);
        json.Number("temperature", heat.Temperature);
        if (heat.Releases is double released)
        {
            json.Number("releases", released);
        }
        else
        {
            json.Number("absorbs", heat.Absorbs);
        }
    }

    private void WriteDesign(ColumnDesign design)
    {
        if (design.Model is ThermodynamicModel model)
        {
            json.WriteString("model", ColumnKeys.Models.WordFor(model));
        }

        json.Number("pressure", design.Pressure);
        json.Texts("top", design.Top);
        if (design.MixedEnd is MixedEnd mixed)
        {
            json.Object("mixed_end", mixed, WriteMixedEnd);
        }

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
        if (design.Profile.Count > 0)
        {
            json.Objects("profile", design.Profile, WriteColumnStage);
        }
    }

    private void WriteMixedEnd(MixedEnd mixed)
    {
        json.WriteString("component", mixed.Component);
        json.Number("share", mixed.Share);
    }

    private void WriteColumnStage(ColumnStage stage)
    {
        json.Number("stage", stage.Stage);
        json.Number("temperature", stage.Temperature);
        json.Number("liquid_flow", stage.LiquidFlow);
        json.Number("vapour_flow", stage.VapourFlow);
        json.ByName("liquid", stage.Liquid);
        json.ByName("vapour", stage.Vapour);
    }

    private void WriteStream(MaterialStream stream)
    {
        json.WriteString("id", stream.Id);
        json.WriteString("from", stream.From);
        json.WriteString("to", stream.To);
        json.ByName("flows", stream.Flows);
        json.Number("supply_temperature", stream.SupplyTemperature);
        json.Number("target_temperature", stream.TargetTemperature);
    }

    public void WriteExchanger(Exchanger exchanger)
    {
        json.WriteString("id", exchanger.Id);
        json.Number("duty", exchanger.Duty);
        json.Number("u", exchanger.U);
        json.Number("area", exchanger.Area);
        json.Number("cost", exchanger.Cost);
        json.Object("hot", exchanger.Hot, WriteSide);
        json.Object("cold", exchanger.Cold, WriteSide);
    }

    private void WriteSide(ExchangerSide side)
    {
        WriteKind(side.Kind);
        json.WriteString("name", side.Name);
        json.Number("inlet", side.Inlet);
        json.Number("outlet", side.Outlet);
    }

    public void WritePath(StreamPath path)
    {
        WriteKind(path.Kind);
        json.WriteString("name", path.Name);
        json.Objects("stages", path.Stages, WriteStage);
    }

    private void WriteStage(PathStage stage) => json.Objects("branches", stage.Branches, WriteBranch);

    private void WriteBranch(PathBranch branch)
    {
        json.Number("fraction", branch.Fraction);
        json.Texts("exchangers", branch.Exchangers);
    }

    private void WriteUtility(UtilityUse use)
    {
        json.WriteString("name", use.Name);
        json.Number("duty", use.Duty);
        json.Number("cost", use.Cost);
    }

    private void WriteProduct(DeliveredProduct product)
    {
        json.WriteString("name", product.Name);
        json.ByName("flows", product.Flows);
        if (product.Delivered is not null)
        {
            json.ByName("delivered", product.Delivered);
        }

        json.Number("temperature", product.Temperature);
    }

    private void WriteKind(SideKind kind)
    {
        string word = kind switch
        {
            SideKind.Stream => "stream",
            SideKind.Latent => "latent",
            _ => "utility",
        };
        json.WriteString("kind", word);
    }
}
