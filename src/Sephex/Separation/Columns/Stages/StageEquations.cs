using Sephex.Numerics;
using Sephex.Thermodynamics;

namespace Sephex.Separation.Columns.Stages;

/// <summary>
/// The equations of an equilibrium column, grouped by stage as by Naphtali and Sandholm, and their linear form. A stage
/// has a material balance and an equilibrium for each component, and an energy balance. At the two ends a specification
/// takes the place of the energy balance, which there only gives the duty.
/// </summary>
internal sealed class StageEquations
{
    /// <summary>
    /// kJ/kmol: a usual heat of vaporisation, which makes an energy balance about as large as the others.
    /// </summary>
    private const double UsualLatentHeat = 30_000;

    private readonly IPhaseEquilibrium model;
    private readonly ColumnCut cut;
    private readonly int count;

    /// <summary>kW.</summary>
    private readonly double feedHeat;
    private readonly BlockTridiagonal system;
    private readonly List<PhaseFlow> liquids = [];
    private readonly List<PhaseFlow> vapours = [];

    /// <summary>Each component's flows above the stage in hand.</summary>
    private readonly Crossing[] lastCrossings;
    private readonly Residuals residuals = new();

    public StageEquations(IPhaseEquilibrium model, ColumnCut cut, double feedEnthalpy)
    {
        this.model = model;
        this.cut = cut;
        count = cut.Count;
        feedHeat = feedEnthalpy;
        lastCrossings = new Crossing[count];

        // From the stage below, only its temperature and its vapour matter.
        system = new BlockTridiagonal(size: (2 * count) + 1, firstCoupled: Temperature);
    }

    // The places of a stage's unknowns, as in a profile, and of its equations.
    private int Temperature => count;

    private int Energy => count;

    /// <summary>The errors of the equations at the last step's start.</summary>
    public Residuals Residuals => residuals;

    /// <summary>Finds the step of Newton's method for all unknowns. False when there is none.</summary>
    public bool FindStep(StageProfile column, Specifications specifications, Span<double> step)
    {
        EvaluatePhases(column);
        residuals.Clear();
        system.Start(blocks: column.Reboiler + 1);
        for (int stage = StageProfile.Condenser; stage <= column.Reboiler; stage++)
        {
            AddEquilibria(column, stage);
            if (stage == StageProfile.Condenser)
            {
                AddCondenserBalances(column);
                AddTopSpecification(column, specifications);
            }
            else if (stage == column.Reboiler)
            {
                AddMaterialBalances(column, stage);
                AddBottomSpecification(column, specifications);
            }
            else
            {
                AddMaterialBalances(column, stage);
                AddEnergyBalance(stage, isFed: stage == column.Shape.FeedStage);
            }

            if (!system.FinishBlock())
            {
                return false;
            }
        }

        system.Solve(step);
        return true;
    }

    /// <summary>Whether, at the last step, every stage had a real liquid and a real vapour.</summary>
    public bool PhasesAreDistinct(StageProfile column) =>
        Enumerable
            .Range(StageProfile.Condenser, column.Reboiler + 1)
            .All(stage => PhaseState.AreDistinct(liquids[stage].State, vapours[stage].State));

    private static int Liquid(int component) => component;

    private static int Material(int component) => component;

    private int Vapour(int component) => count + 1 + component;

    private int Equilibrium(int component) => count + 1 + component;

    private void EvaluatePhases(StageProfile column)
    {
        while (liquids.Count <= column.Reboiler)
        {
            liquids.Add(new PhaseFlow(model, Phase.Liquid));
            vapours.Add(new PhaseFlow(model, Phase.Vapour));
        }

        // All that is needed at one temperature comes together, since the model remembers only the last.
        for (int stage = StageProfile.Condenser; stage <= column.Reboiler; stage++)
        {
            liquids[stage].Evaluate(column.LogLiquid(stage), column.Temperature(stage));
            vapours[stage].Evaluate(column.LogVapour(stage), column.Temperature(stage));
            liquids[stage].FindSlopesWithFlows();
            vapours[stage].FindSlopesWithFlows();
            liquids[stage].FindSlopesWithTemperature();
            vapours[stage].FindSlopesWithTemperature();
        }
    }

    private void SetError(int row, double error) => system.RightSide(row) -= residuals.Add(error);

    /// <summary>ln(x φ) in the liquid = ln(y φ) in the vapour.</summary>
    private void AddEquilibria(StageProfile column, int stage)
    {
        PhaseFlow liquid = liquids[stage];
        PhaseFlow vapour = vapours[stage];
        ReadOnlySpan<double> logLiquid = column.LogLiquid(stage);
        ReadOnlySpan<double> logVapour = column.LogVapour(stage);
        for (int i = 0; i < count; i++)
        {
            int row = Equilibrium(i);
            double inLiquid = logLiquid[i] - liquid.LogTotal + liquid.Coefficients[i];
            double inVapour = logVapour[i] - vapour.LogTotal + vapour.Coefficients[i];
            SetError(row, inLiquid - inVapour);
            for (int k = 0; k < count; k++)
            {
                system.Own(row, Liquid(k)) = liquid.CoefficientByFlow[i, k] - liquid.MoleFractions[k];
                system.Own(row, Vapour(k)) = vapour.MoleFractions[k] - vapour.CoefficientByFlow[i, k];
            }

            system.Own(row, Liquid(i)) += 1;
            system.Own(row, Vapour(i)) -= 1;
            system.Own(row, Temperature) = liquid.CoefficientByTemperature[i] - vapour.CoefficientByTemperature[i];
        }
    }

    private Crossing CrossingBelow(StageProfile column, int stage, int component)
    {
        const double Nothing = double.NegativeInfinity;
        double rising = stage < column.Reboiler ? column.LogVapour(stage + 1)[component] : Nothing;
        double falling = column.LogLiquid(stage)[component];
        if (stage < column.Shape.FeedStage)
        {
            double balanced = LogSum.Of(falling, LogDistillate(column, component));
            return new Crossing(balanced, falling, RisingError: residuals.Add(rising - balanced), FallingError: 0);
        }

        double needed = LogSum.Of(rising, column.LogLiquid(column.Reboiler)[component]);
        return new Crossing(rising, needed, RisingError: 0, FallingError: residuals.Add(falling - needed));
    }

    /// <summary>A component's distillate is its reflux over the reflux ratio.</summary>
    private double LogDistillate(StageProfile column, int component) =>
        column.LogLiquid(StageProfile.Condenser)[component]
        - liquids[StageProfile.Condenser].LogTotal
        + vapours[StageProfile.Condenser].LogTotal;

    /// <summary>
    /// The net flow upwards changes as much below a stage as above it. This is Newton's method on the balances around
    /// each end, in logarithms. Balances around single stages would let an error in a large flow swamp a small product.
    /// </summary>
    private void AddMaterialBalances(StageProfile column, int stage)
    {
        for (int i = 0; i < count; i++)
        {
            Crossing above = lastCrossings[i];
            Crossing below = CrossingBelow(column, stage, i);
            lastCrossings[i] = below;

            // Each flow as a share of the largest, which weighs a trace as much as a key.
            double largest = Math.Max(above.Larger, below.Larger);
            double vapourIn = Math.Exp(below.Rising - largest);
            double liquidOut = Math.Exp(below.Falling - largest);
            double vapourOut = Math.Exp(above.Rising - largest);
            double liquidIn = Math.Exp(above.Falling - largest);
            double entering = (vapourIn * below.RisingError) + (liquidIn * above.FallingError);
            double leaving = (vapourOut * above.RisingError) + (liquidOut * below.FallingError);
            if (stage == column.Shape.FeedStage)
            {
                double products = LogSum.Of(LogDistillate(column, i), column.LogLiquid(column.Reboiler)[i]);
                double surplus = residuals.Add(products - Math.Log(cut.Feed[i]));
                leaving += Math.Exp(products - largest) * surplus;
            }

            int row = Material(i);
            system.RightSide(row) = leaving - entering;
            system.Own(row, Liquid(i)) = -liquidOut;
            system.Own(row, Vapour(i)) = -vapourOut;
            system.Next(row, Vapour(i)) = vapourIn;
            system.AddPrevious(row, Liquid(i), liquidIn);
        }
    }

    /// <summary>The vapour from the top stage is the reflux plus the distillate.</summary>
    private void AddCondenserBalances(StageProfile column)
    {
        double refluxFlow = liquids[StageProfile.Condenser].Total;
        double distillateFlow = vapours[StageProfile.Condenser].Total;
        for (int i = 0; i < count; i++)
        {
            int row = Material(i);
            lastCrossings[i] = CrossingBelow(column, StageProfile.Condenser, i);
            system.RightSide(row) = -lastCrossings[i].RisingError;
            AddLogReflux(row, distillateFlow / (refluxFlow + distillateFlow));
            system.Own(row, Liquid(i)) -= 1;
            system.Next(row, Vapour(i)) = 1;
        }
    }

    /// <summary>Adds the slopes of a multiple of the logarithm of the reflux ratio.</summary>
    private void AddLogReflux(int row, double multiple)
    {
        for (int k = 0; k < count; k++)
        {
            system.Own(row, Liquid(k)) += multiple * liquids[StageProfile.Condenser].MoleFractions[k];
            system.Own(row, Vapour(k)) -= multiple * vapours[StageProfile.Condenser].MoleFractions[k];
        }
    }

    private void AddEnergyBalance(int stage, bool isFed)
    {
        PhaseFlow fromAbove = liquids[stage - 1];
        PhaseFlow fromBelow = vapours[stage + 1];
        PhaseFlow liquid = liquids[stage];
        PhaseFlow vapour = vapours[stage];
        double scale = 1 / (UsualLatentHeat * (liquid.Total + vapour.Total));
        double entering = fromAbove.Heat + fromBelow.Heat + (isFed ? feedHeat : 0);
        SetError(Energy, scale * (entering - liquid.Heat - vapour.Heat));
        for (int k = 0; k < count; k++)
        {
            system.Own(Energy, Liquid(k)) -= scale * liquid.HeatByFlow[k];
            system.Own(Energy, Vapour(k)) -= scale * vapour.HeatByFlow[k];
            system.Next(Energy, Vapour(k)) = scale * fromBelow.HeatByFlow[k];
            system.AddPrevious(Energy, Liquid(k), scale * fromAbove.HeatByFlow[k]);
        }

        system.Own(Energy, Temperature) -= scale * (liquid.HeatByTemperature + vapour.HeatByTemperature);
        system.Next(Energy, Temperature) = scale * fromBelow.HeatByTemperature;
        system.AddPrevious(Energy, Temperature, scale * fromAbove.HeatByTemperature);
    }

    private void AddTopSpecification(StageProfile column, Specifications specifications)
    {
        if (specifications.Top == TopSetting.Reflux)
        {
            SetError(Energy, Math.Log(column.Reflux) - specifications.LogTop);
            AddLogReflux(Energy, 1);
            return;
        }

        Leak leak = column.LeakAtTop;
        SetError(Energy, leak.LogShare - specifications.LogTop);
        AddLogReflux(Energy, -1);
        system.Own(Energy, Liquid(leak.Component)) += 1;
    }

    private void AddBottomSpecification(StageProfile column, Specifications specifications)
    {
        if (specifications.Bottom == BottomSetting.Leak)
        {
            Leak leak = column.LeakAtBottom;
            SetError(Energy, leak.LogShare - specifications.LogBottom);
            system.Own(Energy, Liquid(leak.Component)) = 1;
            return;
        }

        PhaseFlow bottoms = liquids[column.Reboiler];
        SetError(Energy, bottoms.LogTotal - specifications.LogBottom);
        for (int k = 0; k < count; k++)
        {
            system.Own(Energy, Liquid(k)) = bottoms.MoleFractions[k];
        }
    }
}
