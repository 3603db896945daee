using Sephex.Equipment;
using Sephex.Networks;
using Sephex.Problems;
using Sephex.Thermodynamics;
using static Sephex.Numerics.Noise;
using static Sephex.Text.Wording;

namespace Sephex.Separation.Columns;

/// <summary>
/// A generated column whose top vapour is compressed until it can boil the bottoms. What flashes on the way back joins
/// the top vapour again. The compressor takes as much as the reboiler needs, or else all there is; the condenser keeps
/// any surplus, and the reboiler any shortfall. Figures are per kg/s of the column's inlet.
/// </summary>
internal sealed class RecompressedColumn
{
    /// <summary>K between the vapour and the bottoms, where the problem asks for less: area must stay finite.</summary>
    private const double LeastDifference = 1;

    /// <summary>
    /// The reduced temperature above which the condensate has little latent heat, and the models are weak.
    /// </summary>
    private const double TooNearCritical = 0.95;

    /// <summary>They hide the rounding in a sum of temperatures.</summary>
    private const int Decimals = 10;

    private readonly Problem problem;
    private readonly Recompression settings;
    private readonly Separator plain;
    private readonly VapourCompression cycle;
    private readonly double temperature;

    /// <summary>kmol per kg of inlet.</summary>
    private readonly double compressed;

    private RecompressedColumn(Problem problem, GeneratedColumn column, VapourCompression cycle, double temperature)
    {
        this.problem = problem;
        this.cycle = cycle;
        this.temperature = temperature;
        Column = column;
        settings = problem.Columns!.Recompression!;
        plain = column.AsSeparator();
        double forReboiler = Reboiler.Load / cycle.Heat;
        double ofAllVapour = Condenser.Load / cycle.HeatTaken;
        compressed = Math.Min(forReboiler, ofAllVapour);
        FallsShort = ofAllVapour < forReboiler;
    }

    public GeneratedColumn Column { get; }

    /// <summary>Whether the reboiler needs more heat than all the vapour gives.</summary>
    public bool FallsShort { get; }

    /// <summary>kW per kg/s.</summary>
    public double Power => compressed * cycle.Work;

    /// <summary>Of the compressor and its power with the carbon, per kg/s.</summary>
    public double RunningCost => Power * (settings.Cost + new Tariff(problem).PriceOfPower);

    public double FixedCost => settings.FixedCost;

    /// <summary>kg of CO₂ per period for each kW that the compressed vapour gives.</summary>
    public double EmissionsPerHeat => new Tariff(problem).EmissionsOfPower * cycle.Work / cycle.Heat;

    /// <summary>What someone should know before buying it.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (cycle.IsWet)
            {
                yield return "its vapour would partly condense in the compressor, "
                    + "and the superheater that this needs is not priced";
            }

            if (Column.Model.Kind != ThermodynamicModel.PengRobinson && cycle.Pressure > ModelWarnings.HighPressure)
            {
                yield return $"its vapour is taken as an ideal gas up to {Number(cycle.Pressure, 3)} bar, "
                    + "which overstates the compressor's work";
            }
        }
    }

    private LatentHeat Condenser => plain.LatentHeats.First(heat => heat.Name == ColumnSettings.Condenser);

    private LatentHeat Reboiler => plain.LatentHeats.First(heat => heat.Name == ColumnSettings.Reboiler);

    /// <summary>Null, with the reason, when the column cannot have a compressor.</summary>
    public static RecompressedColumn? Of(Problem problem, GeneratedColumn column, out string? reason)
    {
        ColumnSettings columns = problem.Columns!;
        double approach = (2 * columns.ApproachContribution) ?? problem.Exchangers?.MinApproach ?? 0;
        double temperature = Math.Round(column.BottomTemperature + Math.Max(approach, LeastDifference), Decimals);
        reason = ObjectionBeforehand(column, temperature);
        if (reason is not null)
        {
            return null;
        }

        IPhaseEquilibrium model = column.Model.At(column.Pressure);
        double ratio = columns.Recompression!.MaxRatio;
        double pressure = Tidy(
            VapourCompression.PressureToCondenseAt(model, column.Reflux, temperature, ratio * column.Pressure)
        );
        VapourCompression? cycle = VapourCompression.Of(
            model,
            column.TopStage,
            column.Reflux,
            pressure,
            columns.Recompression.Efficiency
        );
        bool reaches =
            Saturation.BubblePoint(model.At(pressure), column.Reflux.Liquid)?.Temperature
            >= temperature - Heat.TemperatureRange.Tolerance;
        if (!reaches)
        {
            reason =
                $"to condense at {Celsius(temperature)}, its vapour needs more than the max_ratio of {Number(ratio)}";
        }
        else if (cycle is not { HeatTaken: > 0, Work: > 0 })
        {
            reason = $"at {Number(pressure, 3)} bar its vapour would condense in the compressor, or all flash again";
        }

        return reason is null ? new RecompressedColumn(problem, column, cycle!, temperature) : null;
    }

    /// <summary>The column's figures, with the compressor in its heats and in its costs.</summary>
    public Separator AsSeparator()
    {
        LatentHeat vapour = new()
        {
            Name = Recompression.Compressor,
            Temperature = temperature,
            Releases = FallsShort ? compressed * cycle.Heat : Reboiler.Load,
        };
        double surplus = FallsShort ? 0 : Condenser.Load - (compressed * cycle.HeatTaken);
        return plain with
        {
            Cost = plain.Cost + RunningCost,
            FixedCost = plain.FixedCost + FixedCost,
            LatentHeats = [Condenser with { Releases = surplus }, Reboiler, vapour],
        };
    }

    /// <summary>The compressor of a unit that takes <paramref name="flow"/> kg/s.</summary>
    public HeatPumpUnit UnitFor(string column, double flow) =>
        new()
        {
            Id = $"{column}.{Recompression.Compressor}",
            Type = Recompression.TypeName,
            EvaporatorTemperature = Column.TopTemperature,
            CondenserTemperature = temperature,
            Heat = Tidy(flow * compressed * cycle.Heat),
            Power = Tidy(flow * Power),
            Cost = Tidy(FixedCost + (settings.Cost * flow * Power)),
            Compressor = new CompressorDesign
            {
                Column = column,
                Pressure = cycle.Pressure,
                Flow = Tidy(flow * compressed),
                Flash = Tidy(cycle.Flash),
            },
        };

    private static string? ObjectionBeforehand(GeneratedColumn column, double temperature)
    {
        if (column.Model.Components.FirstOrDefault(one => one.IdealGasHeatCapacity is null) is Component lacking)
        {
            return $"the work needs the ideal_gas_heat_capacity of {lacking.Name}";
        }

        if (temperature <= column.Reflux.Temperature)
        {
            return "its top is hot enough to boil its bottoms as it is";
        }

        SaturationPoint condensate = column.Reflux with { Temperature = temperature };
        if (ModelWarnings.ReducedTemperature(column.Model, condensate) > TooNearCritical)
        {
            double critical = ModelWarnings.PseudoCriticalTemperature(column.Model, condensate.Liquid);
            return $"its vapour would condense at {Celsius(temperature)}, "
                + $"near or above its critical point of {Celsius(Math.Round(critical, 1))}";
        }

        return null;
    }
}
