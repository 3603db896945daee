using Sephex.Equipment;
using Sephex.Separation;

namespace Sephex.Tests.Columns;

public class TowerTests
{
    private const double Atmosphere = 1.01325;

    /// <summary>
    /// Example 22.13 of Seider et al., Product and Process Design Principles (3rd edition), as IDAES's
    /// test_unit_costing.py works it: 10 by 212 feet with 100 sieve trays, designed for 123 psig. It costs 1,100,959 $
    /// at an index of 550. The book rounds its wall of 1.152 inches up to a plate of 1.25, which Sephex does not, so
    /// the price is a little less.
    /// </summary>
    [Fact]
    public void A_tower_costs_what_the_worked_example_gives()
    {
        const double PsiPerBar = 14.5038;
        const double IndexRatio = 550 / TowerPrices.CostIndex;
        Shell shell = new(10, 212, Atmosphere + (123 / 1.1 / PsiPerBar));
        double trays = TowerPrices.Trays(100, shell);
        double total = IndexRatio * (TowerPrices.Vessel(shell) + TowerPrices.Platforms(shell) + trays);
        Near(1.152, shell.Wall, 0.01);
        Near(293_006, IndexRatio * trays, 0.001);
        Assert.InRange(total / 1_100_959, 0.95, 1);
    }

    /// <summary>
    /// By hand, at 13.25 psi outside: 1.3 × 96 × (13.25 × 1200 / (29.5e6 × 96))^0.4 = 0.991, less 0.009, plus 1/8.
    /// </summary>
    [Fact]
    public void A_vacuum_shell_has_the_wall_that_buckling_needs()
    {
        Shell open = new(8, 100, Atmosphere);
        Shell vacuum = open with { Pressure = 0.1 };
        Near(1.107, vacuum.Wall, 0.002);
        Assert.True(TowerPrices.Vessel(vacuum) > 1.5 * TowerPrices.Vessel(open));
        Near(open.Wall, (open with { Pressure = Atmosphere - 0.001 }).Wall);
    }

    [Fact]
    public void The_price_follows_the_index_the_charge_and_the_period()
    {
        Problem problem = Binary.Problem;
        static double Price(Problem problem) => Solve(problem).Cost.Separators;
        double usual = Price(problem);
        Near(
            usual * 3,
            Price(
                problem with
                {
                    Columns = new() { CostIndex = 1200, AnnualCharge = 0.4 },
                }
            )
        );
        Near(usual / 8000, Price(problem with { CostBasis = new() { Period = CostPeriod.Hour } }));
    }

    [Fact]
    public void Fixed_costs_elsewhere_bring_in_the_fixed_part_and_leave_the_price_of_a_whole_column()
    {
        Problem linear = Binary.Problem,
            stepped = linear.WithTrueCosts(5000, 0.8);
        (Operation without, Operation with) = (
            new Superstructure(linear, cancellation: Token).Operations.Single(),
            new Superstructure(stepped, cancellation: Token).Operations.Single()
        );
        Assert.Equal(0, without.FixedCost);
        Assert.InRange(with.FixedCost / Solve(linear).Cost.Separators, 0.2, 0.8);
        Near(Solve(linear).Cost.Separators, Solve(stepped).Cost.Separators);
    }
}
