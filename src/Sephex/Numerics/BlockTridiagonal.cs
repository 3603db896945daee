using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sephex.Numerics;

/// <summary>
/// Linear equations in blocks, each of which involves only its own unknowns and those of its two neighbours. They are
/// solved by Thomas's algorithm, one block after another as they are set up, with pivoting inside a block.
/// </summary>
/// <param name="size">Equations, and unknowns, in a block.</param>
/// <param name="firstCoupled">Of the next block's unknowns, only this one and those after it may appear.</param>
internal sealed class BlockTridiagonal(int size, int firstCoupled)
{
    /// <summary>A row's tail: the coefficients of the next block's unknowns, and last the right-hand side.</summary>
    private readonly int tail = size - firstCoupled + 1;

    /// <summary>The block in hand. A row is the coefficients of its own unknowns, and then its tail.</summary>
    private readonly double[] rows = new double[size * (size + size - firstCoupled + 1)];

    /// <summary>For each finished block, each unknown as a tail: its value once the next block's are known.</summary>
    private double[] finished = [];

    private int block;

    private int Width => size + tail;

    public void Start(int blocks)
    {
        block = 0;
        Array.Clear(rows);
        if (finished.Length < blocks * size * tail)
        {
            finished = new double[2 * blocks * size * tail];
        }
    }

    public ref double Own(int row, int unknown) => ref rows[(row * Width) + unknown];

    public ref double Next(int row, int unknown) => ref rows[(row * Width) + size + unknown - firstCoupled];

    public ref double RightSide(int row) => ref rows[((row + 1) * Width) - 1];

    /// <summary>
    /// Adds a term in an unknown of the block before, which is at once replaced by what that block says it is.
    /// </summary>
    public void AddPrevious(int row, int unknown, double coefficient)
    {
        ReadOnlySpan<double> known = Finished(block - 1, unknown);
        Subtract(Row(row)[firstCoupled..size], coefficient, known[..^1]);
        RightSide(row) -= coefficient * known[^1];
    }

    /// <summary>
    /// Solves the block in hand for its own unknowns, and starts the next. False when it is singular.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool FinishBlock()
    {
        for (int pivot = 0; pivot < size; pivot++)
        {
            BringUpLargest(pivot);
            Span<double> pivotRow = Row(pivot)[pivot..];
            if (!double.IsNormal(pivotRow[0]))
            {
                return false;
            }

            for (int row = pivot + 1; row < size; row++)
            {
                Subtract(Row(row)[pivot..], Own(row, pivot) / pivotRow[0], pivotRow);
            }
        }

        for (int row = size - 1; row >= 0; row--)
        {
            Span<double> solved = Finished(block, row);
            Row(row)[size..].CopyTo(solved);
            for (int later = row + 1; later < size; later++)
            {
                Subtract(solved, Own(row, later), Finished(block, later));
            }

            double scale = 1 / Own(row, row);
            foreach (ref double value in solved)
            {
                value *= scale;
            }
        }

        block++;
        Array.Clear(rows);
        return true;
    }

    /// <summary>After the last block: all unknowns, block after block.</summary>
    public void Solve(Span<double> unknowns)
    {
        for (int index = block - 1; index >= 0; index--)
        {
            int coupled = index == block - 1 ? 0 : tail - 1;
            int startOfNext = ((index + 1) * size) + firstCoupled;
            for (int unknown = 0; unknown < size; unknown++)
            {
                ReadOnlySpan<double> known = Finished(index, unknown);
                double value = known[^1];
                for (int term = 0; term < coupled; term++)
                {
                    value -= known[term] * unknowns[startOfNext + term];
                }

                unknowns[(index * size) + unknown] = value;
            }
        }
    }

    /// <summary>target −= factor × source. Most of a column's coefficients are zero, and are passed over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        if (factor == 0)
        {
            return;
        }

        Span<Vector<double>> targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> sources = MemoryMarshal.Cast<double, Vector<double>>(source);
        for (int index = 0; index < targets.Length; index++)
        {
            targets[index] -= factor * sources[index];
        }

        for (int index = targets.Length * Vector<double>.Count; index < target.Length; index++)
        {
            target[index] -= factor * source[index];
        }
    }

    private Span<double> Row(int row) => rows.AsSpan(row * Width, Width);

    private Span<double> Finished(int index, int unknown) => finished.AsSpan(((index * size) + unknown) * tail, tail);

    private void BringUpLargest(int pivot)
    {
        int largest = pivot;
        for (int row = pivot + 1; row < size; row++)
        {
            if (Math.Abs(Own(row, pivot)) > Math.Abs(Own(largest, pivot)))
            {
                largest = row;
            }
        }

        if (largest != pivot)
        {
            Span<double> spare = stackalloc double[Width];
            Row(pivot).CopyTo(spare);
            Row(largest).CopyTo(Row(pivot));
            spare.CopyTo(Row(largest));
        }
    }
}
