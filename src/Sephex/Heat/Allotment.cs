using Sephex.Numerics;

namespace Sephex.Heat;

/// <summary>An amount from one supply to one demand, each by its number.</summary>
internal sealed record Allotment(int Supply, int Demand, double Amount)
{
    /// <summary>
    /// Shares out supplies among demands with the same total, in fewer parts than there are of both. Equal amounts pair
    /// off first unless the order is to be kept; the rest are taken in order.
    /// </summary>
    public static List<Allotment> Match(double[] supplies, double[] demands, bool keepOrder = false)
    {
        Ledger ledger = new(supplies, demands);
        if (!keepOrder)
        {
            ledger.PairEqualAmounts();
        }

        ledger.TakeInOrder();
        return ledger.Parts;
    }

    private sealed class Ledger(double[] supplies, double[] demands)
    {
        private readonly double[] left = [.. supplies];
        private readonly double[] wanted = [.. demands];

        public List<Allotment> Parts { get; } = [];

        public void PairEqualAmounts()
        {
            for (int supply = 0; supply < left.Length; supply++)
            {
                for (int demand = 0; left[supply] > 0 && demand < wanted.Length; demand++)
                {
                    if (Math.Abs(left[supply] - wanted[demand]) <= Noise.OfSolver * left[supply])
                    {
                        Take(supply, demand);
                    }
                }
            }
        }

        public void TakeInOrder()
        {
            int supply = 0;
            int demand = 0;
            while (supply < left.Length && demand < wanted.Length)
            {
                if (left[supply] <= 0)
                {
                    supply++;
                }
                else if (wanted[demand] <= 0)
                {
                    demand++;
                }
                else
                {
                    Take(supply, demand);
                }
            }
        }

        /// <summary>
        /// A sliver that is left of the supply goes along, and one that is left of the demand is dropped.
        /// </summary>
        private void Take(int supply, int demand)
        {
            double amount = Math.Min(left[supply], wanted[demand]);
            left[supply] -= amount;
            wanted[demand] -= amount;
            if (left[supply] <= Noise.OfSolver * supplies[supply])
            {
                amount += left[supply];
                left[supply] = 0;
            }

            if (wanted[demand] <= Noise.OfSolver * demands[demand])
            {
                wanted[demand] = 0;
            }

            Parts.Add(new Allotment(supply, demand, amount));
        }
    }
}
