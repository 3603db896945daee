using Sephex.Numerics;
using Sephex.Problems;

namespace Sephex.Thermodynamics.Models;

/// <summary>
/// The non-random two-liquid equation of Renon and Prausnitz. It holds where its parameters were fitted.
/// </summary>
/// <param name="count">The number of components.</param>
/// <param name="pairs">One for each pair of them.</param>
internal sealed class Nrtl(int count, IReadOnlyList<PairParameters> pairs) : IActivityCoefficients
{
    // τ and G = exp(−α τ) at the last temperature.
    private readonly double[,] tau = new double[count, count];
    private readonly double[,] weight = new double[count, count];
    private double preparedFor = double.NaN;

    public void AddLogs(double temperature, ReadOnlySpan<double> fractions, Span<double> logs)
    {
        Prepare(temperature);
        for (int j = 0; j < count; j++)
        {
            // The neighbours of a molecule of j, and their mean τ.
            double neighbours = 0;
            double energy = 0;
            for (int k = 0; k < count; k++)
            {
                neighbours += fractions[k] * weight[k, j];
                energy += fractions[k] * weight[k, j] * tau[k, j];
            }

            double meanTau = energy / neighbours;
            logs[j] += meanTau;
            for (int i = 0; i < count; i++)
            {
                logs[i] += fractions[j] * weight[i, j] / neighbours * (tau[i, j] - meanTau);
            }
        }
    }

    private void Prepare(double temperature)
    {
        if (temperature == preparedFor)
        {
            return;
        }

        preparedFor = temperature;
        double kelvin = Physical.Kelvin(temperature);
        for (int i = 0; i < count; i++)
        {
            weight[i, i] = 1;
        }

        foreach (PairParameters pair in pairs)
        {
            NrtlParameters given = pair.Nrtl!;
            Set(pair.First, pair.Second, given.A12 + (given.B12 / kelvin), given.Alpha);
            Set(pair.Second, pair.First, given.A21 + (given.B21 / kelvin), given.Alpha);
        }
    }

    private void Set(int i, int j, double value, double alpha)
    {
        tau[i, j] = value;
        weight[i, j] = Math.Exp(-alpha * value);
    }
}
