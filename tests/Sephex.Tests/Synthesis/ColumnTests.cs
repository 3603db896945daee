using Sephex.Formats;
using Sephex.Separation;
using Sephex.Synthesis;

namespace Sephex.Tests.Synthesis;

public class ColumnTests
{
    /// <summary>
    /// Stages are stepped off between the operating lines and the equilibrium curve, which comes from Antoine's
    /// equation alone.
    /// </summary>
    [Theory]
    [InlineData(0.99, 1.2)]
    [InlineData(0.999, 1.5)]
    [InlineData(0.95, 2.0)]
    public void A_binary_column_agrees_with_McCabe_and_Thiele(double recovery, double factor)
    {
        static (double X, double Y) Equilibrium(double kelvin)
        {
            (double benzene, double toluene) = (
                Math.Exp(21.075 - (2977.3 / (kelvin - 41.505))),
                Math.Exp(20.864 - (3019.2 / (kelvin - 60.13)))
            );
            double x = (101_325 - toluene) / (benzene - toluene);
            return (x, x * benzene / 101_325);
        }

        (double X, double Y)[] curve =
        [
            .. Enumerable.Range(0, 32_000).Select(step => Equilibrium(352.5 + (step / 1000.0))),
        ];
        ColumnDesign design = Solve(
            Binary.Problem with
            {
                Columns = new() { Recovery = recovery, RefluxFactor = factor },
            }
        )
            .Separators.Single()
            .Design!;
        double pinch = curve.First(point => point.X <= 0.5).Y;
        double slope = design.Reflux / (design.Reflux + 1),
            crossing = recovery - (slope * (recovery - 0.5));
        List<double> liquids = [];
        for (double y = recovery; liquids.Count == 0 || liquids[^1] > 1 - recovery; )
        {
            double x = curve.First(point => point.Y <= y).X;
            liquids.Add(x);
            y =
                x > 0.5
                    ? recovery - (slope * (recovery - x))
                    : 1 - recovery + ((crossing - 1 + recovery) / (recovery - 0.5) * (x - 1 + recovery));
        }

        Near((1 - pinch) / (pinch - 0.5), design.MinimumReflux, 0.02);

        // Gilliland's correlation is empirical, and should err towards more stages.
        Assert.InRange(design.Stages, liquids.Count, Math.Ceiling(1.15 * liquids.Count));
        Assert.Equal(
            (liquids.FindIndex(x => x <= 0.5) + 1.0) / liquids.Count,
            (double)design.FeedStage / design.Stages,
            0.1
        );
    }

    [Fact]
    public void A_binary_column_has_the_temperatures_duties_and_size_of_a_hand_calculation()
    {
        SeparatorUnit column = Solve(Binary.Problem).Separators.Single();
        (double condenser, double reboiler) = (
            column.LatentHeats.Sum(heat => heat.Releases ?? 0),
            column.LatentHeats.Sum(heat => heat.Absorbs ?? 0)
        );
        Assert.Equal(80.1, column.TopTemperature!.Value, 0.3);
        Assert.Equal(110.6, column.BottomTemperature!.Value, 0.3);
        Assert.Equal(92.1, column.InletTemperature!.Value, 0.3);
        Near((column.Design!.Reflux + 1) * 3.9056 * 393.8, condenser, 1e-3);
        Near(condenser - (3.9056 * 1.914 * 12.0) + (4.6069 * 1.996 * 18.5), reboiler, 2e-3);

        // Sieve trays run at a vapour velocity times the root of its density of about 1.5 to 2.2, in SI units.
        double density = 101.325 * 78.112 / (8.314 * 353.2),
            vapour = condenser / 393.8;
        Assert.InRange(vapour / Math.Sqrt(density) / (Math.PI / 4 * Math.Pow(column.Design.Diameter, 2)), 1.5, 2.2);
    }

    [Fact]
    public void A_very_easy_cut_gets_the_least_reflux_and_few_stages()
    {
        Problem problem = Binary.Problem;
        Component oil = problem.Components[1] with
        {
            VapourPressure = new()
            {
                Equation = 10,
                A = 26,
                B = 7000,
                C = -20,
            },
            BoilingPoint = null,
            CriticalTemperature = 800,
        };
        ColumnDesign design = Solve(problem with { Components = [problem.Components[0], oil] })
            .Separators.Single()
            .Design!;
        Assert.InRange(design.MinimumReflux, 0, 0.02);
        Assert.Equal(0.1, design.Reflux);
        Assert.InRange(design.Stages, 2, 8);
    }

    [Fact]
    public void Five_alkanes_are_cheaper_designed_together_with_a_condenser_heating_a_reboiler()
    {
        Network network = Solve(Example("five-alkanes"));
        Assert.Equal(NetworkStatus.Optimal, network.Status);
        Assert.True(network.Cost.Total < 0.95 * network.SequentialCost);
        Assert.Contains(network.Exchangers, exchanger =>
            exchanger.Hot.Name.EndsWith(".condenser", StringComparison.Ordinal)
            && exchanger.Cold.Name.EndsWith(".reboiler", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Two_pressures_give_a_double_effect_unless_that_match_is_forbidden()
    {
        Problem problem = Binary.Problem with { Columns = new() { Pressures = [1.01325, 5] } };
        Assert.Equal([1.01325, 5], Solve(problem).Separators.Select(unit => unit.Design!.Pressure).Order());
        Network apart = Solve(
            problem with
            {
                Exchangers = problem.Exchangers! with { Forbidden = [new("column.condenser", "column.reboiler")] },
            }
        );
        Assert.DoesNotContain(apart.Exchangers, exchanger =>
            exchanger.Hot.Kind == SideKind.Latent && exchanger.Cold.Kind == SideKind.Latent
        );
        Assert.True(apart.Cost.Total > Solve(problem).Cost.Total);
    }

    [Fact]
    public void A_membrane_wins_the_close_pair_until_it_is_dear()
    {
        Problem problem = Example("hybrid");
        Network network = Solve(problem);
        Assert.Contains(network.Streams, stream =>
            stream.From.StartsWith("column", StringComparison.Ordinal)
            && stream.To.StartsWith("Membrane", StringComparison.Ordinal)
        );
        Assert.DoesNotContain(network.Separators, unit => unit.Design?.LightKey == "Propylene");
        Assert.All(
            Solve(
                problem with
                {
                    Separators = [problem.Separators[0] with { Cost = 100 * problem.Separators[0].Cost }],
                }
            ).Separators,
            unit => Assert.NotNull(unit.Design)
        );
    }

    [Fact]
    public void A_typed_separator_that_skips_a_component_feeds_a_column()
    {
        Problem problem = Example("btx");
        Separator extraction = new()
        {
            Name = "X",
            Top = ["Benzene", "Xylene"],
            Bottom = ["Toluene"],
            Cost = 1,
            InletTemperature = 40,
            TopTemperature = 40,
            BottomTemperature = 40,
        };
        Network network = Solve(
            problem with
            {
                Separators = [extraction],
                Columns = problem.Columns! with { Forbidden = [new("Xylene", "Toluene"), new("Benzene", "Toluene")] },
            }
        );
        Assert.All(network.Separators.Where(unit => unit.Design is not null), unit =>
            Assert.Equal(("Benzene", "Xylene"), (unit.Design!.LightKey, unit.Design.HeavyKey))
        );
        Assert.Contains(network.Separators, unit => unit.Design is not null);
    }

    [Fact]
    public void The_full_model_and_the_order_of_the_file_change_nothing()
    {
        Problem problem = Binary.Problem with { Columns = new() { Pressures = [1.01325, 5] } };
        double cost = Solve(problem).Cost.Total;
        Near(cost, Solve(problem, new SynthesisOptions { Model = SynthesisModel.Full }).Cost.Total, 1e-5);
        Near(
            cost,
            Solve(
                problem with
                {
                    Components = [.. problem.Components.Reverse()],
                    Columns = new() { Pressures = [5, 1.01325, 5] },
                }
            ).Cost.Total,
            1e-9
        );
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

    [Theory]
    [InlineData("[1.1 bar, 2.5 bar]", "[0.05]", "nothing is cold enough for its condenser")]
    [InlineData("[1.1 bar, 2.5 bar]", "[15]", "nothing is hot enough for its reboiler")]
    [InlineData("[1.1 bar, 2.5 bar]", "[40]", "its critical point")]
    [InlineData("recovery: 99%", "min_relative_volatility: 3", "is below 3")]
    [InlineData(
        "recovery: 99%",
        "forbidden: [{part: Toluene, from: Benzene}]",
        "parting Toluene from Benzene is forbidden"
    )]
    public void Check_lists_what_is_left_out_and_solve_gives_it_as_the_cause(
        string old,
        string replacement,
        string reason
    )
    {
        using Workspace workspace = new();
        string file = workspace.Write("btx.yaml", ExampleText("btx").With(old, replacement));
        Assert.Contains(reason, Workspace.Succeed("check", file).Split("Columns left out")[1]);
        Outcome outcome = Workspace.Run("solve", file);
        Assert.Equal(3, outcome.Code);
        Assert.Contains(reason, outcome.Error);
    }

    [Fact]
    public void A_correlation_outside_its_range_is_a_warning_on_the_column()
    {
        Network network = Solve(Binary.Parse("max_temperature: 505.4 K", "max_temperature: 90 °C"));
        Assert.Contains(network.Separators.SelectMany(unit => unit.Design!.Warnings), warning =>
            warning.StartsWith("the vapour pressure of Benzene holds up to 90 °C", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Too_many_candidates_are_refused()
    {
        Problem problem = Binary.Problem;
        Component[] many =
        [
            .. Enumerable
                .Range(0, 40)
                .Select(index =>
                    problem.Components[0] with
                    {
                        Name = $"C{index}",
                        VapourPressure = new()
                        {
                            Equation = 10,
                            A = 21,
                            B = 2900 + (30 * index),
                            C = -41,
                        },
                        CriticalTemperature = 600,
                    }
                ),
        ];
        Assert.Contains(
            "candidate columns",
            Assert
                .Throws<LimitReachedException>(() =>
                    Solve(
                        problem with
                        {
                            Components = many,
                            Feeds =
                            [
                                problem.Feeds[0] with
                                {
                                    Flows = many.ToDictionary(component => component.Name, _ => 1.0),
                                },
                            ],
                            Products =
                            [
                                .. many.Select(component => new Product
                                {
                                    Name = component.Name,
                                    Flows = new Dictionary<string, Bounds> { [component.Name] = default },
                                }),
                            ],
                        }
                    )
                )
                .Message
        );
    }

    [Fact]
    public void The_verifier_rejects_each_damaged_figure_of_a_design()
    {
        Problem problem = Binary.Problem;
        Network network = ResultFile.Parse(ResultFile.ToJson(Solve(problem)));
        SeparatorUnit unit = network.Separators.Single();
        ColumnDesign it = unit.Design!;
        ColumnDesign?[] designs =
        [
            null,
            it with
            {
                Pressure = 2,
            },
            it with
            {
                Top = ["Toluene"],
            },
            it with
            {
                Top = [],
            },
            it with
            {
                LightKey = "Toluene",
            },
            it with
            {
                RelativeVolatility = 3,
            },
            it with
            {
                Recovery = 0.9,
            },
            it with
            {
                MinimumStages = 9,
            },
            it with
            {
                Stages = it.Stages - 1,
            },
            it with
            {
                FeedStage = 2,
            },
            it with
            {
                MinimumReflux = 1,
            },
            it with
            {
                Reflux = it.MinimumReflux,
            },
            it with
            {
                Trays = 5,
            },
            it with
            {
                Shells = 2,
            },
            it with
            {
                Diameter = 1,
            },
            it with
            {
                Height = 9,
            },
        ];
        SeparatorUnit[] damaged =
        [
            .. designs.Select(design => unit with { Design = design }),
            unit with
            {
                Cost = 1,
            },
            unit with
            {
                InletTemperature = 90,
            },
            unit with
            {
                LatentHeats = [],
            },
            unit with
            {
                LatentHeats = [.. unit.LatentHeats.Select(heat => heat with { Releases = 0.9 * heat.Releases })],
            },
            unit with
            {
                LatentHeats = [.. unit.LatentHeats.Select(heat => heat with { Absorbs = 0.9 * heat.Absorbs })],
            },
        ];
        Assert.Empty(Verifier.Verify(problem, network));
        Assert.All(damaged, other =>
            Assert.Contains(unit.Id, Verifier.Verify(problem, network with { Separators = [other] })[0])
        );
        Assert.Contains(
            "forbidden",
            Verifier.Verify(problem with { Columns = new() { Forbidden = [new("Toluene", "Benzene")] } }, network)[0]
        );
        Assert.NotEmpty(Verifier.Verify(problem with { Columns = null }, network));
    }
}
