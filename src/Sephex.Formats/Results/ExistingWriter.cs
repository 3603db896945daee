using System.Text;
using System.Text.Json;
using Sephex.Retrofit;
using static Sephex.Numerics.Noise;

namespace Sephex.Formats.Results;

/// <summary>Writes ratings and retrofits as JSON.</summary>
internal sealed class ExistingWriter(Utf8JsonWriter json)
{
    private readonly ResultWriter result = new(json);

    public static string ToJson(Rating rating) => ToJson(writer => writer.Write(rating));

    public static string ToJson(RetrofitPlan plan) => ToJson(writer => writer.Write(plan));

    private static string ToJson(Action<ExistingWriter> write) =>
        Encoding.UTF8.GetString(
            JsonOutput.Write(json =>
            {
                json.WriteNumber("format", ResultWriter.Format);
                write(new ExistingWriter(json));
            })
        );

    private void Write(Rating rating)
    {
        json.Number("hot_utility", rating.HotUtility);
        json.Number("cold_utility", rating.ColdUtility);
        json.Number("across_pinch", rating.AcrossPinch);
        json.Number("hot_target", Tidy(rating.Targets.HotUtility));
        json.Number("cold_target", Tidy(rating.Targets.ColdUtility));
        json.Numbers("pinch_temperatures", rating.Targets.PinchTemperatures);
        json.Number("cost", rating.Cost);
        json.Number("emissions", rating.Emissions);
        json.Number("across_pinch_cost", rating.AcrossPinchCost);
        json.Objects("exchangers", rating.Exchangers, WriteExchanger);
        json.Objects("paths", rating.Paths, result.WritePath);
        json.Objects("utilities", rating.Utilities, share => TargetsWriter.WriteShare(json, share));
        json.Objects("misses", rating.Misses, WriteMiss);
        json.Texts("warnings", rating.Warnings);
    }

    private void WriteExchanger(RatedExchanger rated)
    {
        result.WriteExchanger(rated.Exchanger);
        json.Number("installed_area", rated.InstalledArea);
        json.Number("expected_u", rated.ExpectedU);
        json.Number("approach", rated.Approach);
        json.Number("across_pinch", rated.AcrossPinch);
        json.Number("by_mixing", rated.ByMixing);
        json.Number("across_pinch_cost", rated.AcrossPinchCost);
    }

    private void WriteMiss(MissedTarget miss)
    {
        json.WriteString("name", miss.Name);
        json.Number("target_temperature", miss.Target);
        json.Number("reached_temperature", miss.Reached);
        json.Number("shortfall", miss.Shortfall);
    }

    private void Write(RetrofitPlan plan)
    {
        json.Texts("warnings", plan.Warnings);
        json.Object("base", plan.Base, result.Write);
        json.Objects("steps", plan.Steps, WriteStep);
    }

    private void WriteStep(RetrofitStep step)
    {
        json.Number("changes", step.Changes);
        json.Number("capital", step.Capital);
        json.Number("saving", step.Saving);
        json.Number("payback", step.Payback);
        json.Number("net_benefit", step.NetBenefit);
        json.Texts("actions", step.Actions);
        json.Object("network", step.Network, result.Write);
    }
}
