namespace Sephex.Heat;

/// <summary>The problem table algorithm of pinch analysis: one sort and one sweep down the shifted temperatures.</summary>
internal static class ProblemTable
{
    public static EnergyTargets Targets(IReadOnlyList<HeatCarrier> carriers)
    {
        List<CascadeStep> steps = Steps(carriers);
        double released = steps.Sum(step => step.Released);
        double noise = 1e-10 * (released + steps.Sum(step => step.Absorbed));
        double Clean(double heat) => Math.Abs(heat) <= noise ? 0 : heat;
        double hot = Clean(-steps.Select(step => step.Passed).Append(0).Min());
        steps = [.. steps.Select(step => step with { Passed = Clean(step.Passed + hot) })];
        double cold = steps.Count == 0 ? 0 : steps[^1].Passed;
        return new EnergyTargets
        {
            HotUtility = hot,
            ColdUtility = cold,
            HeatRecovered = Clean(released - cold),
            PinchTemperatures =
            [
                .. steps.SkipLast(1).Where(step => step.Passed == 0).Select(step => step.LowerTemperature).Distinct(),
            ],
            ProblemTable = steps,
        };
    }

    /// <summary>
    /// Optional streams cut to the stretch from their supply end that lowers the utility they compete with, and no further, since
    /// beyond that they would only need the other utility.
    /// </summary>
    public static List<HeatCarrier> WithUsefulPartsOfOptional(IReadOnlyList<HeatCarrier> carriers)
    {
        HeatCarrier[] compulsory = [.. carriers.Where(carrier => !carrier.Optional)];
        List<HeatCarrier> used = [.. compulsory];
        foreach (
            IGrouping<bool, HeatCarrier> side in carriers
                .Where(carrier => carrier.Optional)
                .GroupBy(carrier => carrier.IsHot)
        )
        {
            (EnergyTargets without, EnergyTargets with) = (Targets(compulsory), Targets([.. compulsory, .. side]));
            double useful = side.Key ? without.HotUtility - with.HotUtility : without.ColdUtility - with.ColdUtility;
            double reach = Reach([.. side], useful);
            foreach (HeatCarrier carrier in side)
            {
                double fraction = Math.Min(
                    1,
                    (carrier.IsHot ? carrier.Range.High - reach : reach - carrier.Range.Low) / carrier.Range.Width
                );
                double end = carrier.Supply + (fraction * (carrier.Target - carrier.Supply));
                used.AddRange(
                    fraction > 1e-9
                        ?
                        [
                            new HeatCarrier(
                                carrier.Name,
                                carrier.Kind,
                                carrier.IsHot,
                                carrier.Supply,
                                end,
                                carrier.Traits
                            )
                            {
                                Load = fraction * carrier.Load,
                            },
                        ]
                        : []
                );
            }
        }

        return used;
    }

    /// <summary>The shifted temperature by which streams of one side have given or taken <paramref name="heat"/>.</summary>
    private static double Reach(HeatCarrier[] side, double heat)
    {
        bool hot = side[0].IsHot;
        List<CascadeStep> steps = Steps(side);
        foreach (CascadeStep step in hot ? steps : Enumerable.Reverse(steps))
        {
            double here = step.Released + step.Absorbed;
            if (heat <= here && here > 0)
            {
                return new TemperatureRange(step.LowerTemperature, step.UpperTemperature).At(
                    hot ? 1 - (heat / here) : heat / here
                );
            }

            heat -= here;
        }

        return hot ? steps[^1].LowerTemperature : steps[0].UpperTemperature;
    }

    /// <summary>With no utility at the top.</summary>
    private static List<CascadeStep> Steps(IReadOnlyList<HeatCarrier> carriers)
    {
        double[] marks = TemperatureGrid.Distinct(
            carriers.SelectMany(carrier => new[] { carrier.Range.Low, carrier.Range.High })
        );

        // By side: the heat capacity flow that starts or ends at each mark, how many streams that is, and the latent heat there.
        (double[,] capacity, int[,] count, double[,] latent) = (
            new double[2, marks.Length],
            new int[2, marks.Length],
            new double[2, marks.Length]
        );
        foreach (HeatCarrier carrier in carriers)
        {
            (int side, int low, int high) = (
                carrier.IsHot ? 0 : 1,
                TemperatureGrid.IndexIn(marks, carrier.Range.Low),
                TemperatureGrid.IndexIn(marks, carrier.Range.High)
            );
            if (low == high)
            {
                latent[side, low] += carrier.Load;
                continue;
            }

            double flow = carrier.Load / (marks[high] - marks[low]);
            (capacity[side, high], capacity[side, low], count[side, high], count[side, low]) = (
                capacity[side, high] + flow,
                capacity[side, low] - flow,
                count[side, high] + 1,
                count[side, low] - 1
            );
        }

        List<CascadeStep> steps = [];
        void Add(double upper, double lower, double released, double absorbed) =>
            steps.Add(
                new CascadeStep
                {
                    UpperTemperature = Math.Round(upper, 9),
                    LowerTemperature = Math.Round(lower, 9),
                    Released = released,
                    Absorbed = absorbed,
                    Passed = (steps.Count == 0 ? 0 : steps[^1].Passed) + released - absorbed,
                }
            );

        (double[] running, int[] open) = (new double[2], new int[2]);
        for (int mark = marks.Length - 1; mark >= 0; mark--)
        {
            if (latent[0, mark] + latent[1, mark] > 0)
            {
                Add(marks[mark], marks[mark], latent[0, mark], latent[1, mark]);
            }

            for (int side = 0; side < 2; side++)
            {
                open[side] += count[side, mark];
                running[side] = open[side] == 0 ? 0 : running[side] + capacity[side, mark];
            }

            if (mark > 0)
            {
                Add(
                    marks[mark],
                    marks[mark - 1],
                    running[0] * (marks[mark] - marks[mark - 1]),
                    running[1] * (marks[mark] - marks[mark - 1])
                );
            }
        }

        return steps;
    }
}
