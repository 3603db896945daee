namespace Sephex.Heat;

/// <summary>An amount from one supply to one demand.</summary>
internal sealed record Allotment(int Supply, int Demand, double Amount)
{
    /// <summary>Amounts that differ by less than this fraction are taken as equal, so that rounding leaves no sliver.</summary>
    private const double Equal = 1e-8;

    /// <summary>
    /// Shares out supplies among demands with the same total in fewer parts than there are of both. Equal amounts pair off first
    /// unless the order is to be kept; the rest are taken in order.
    /// </summary>
    public static List<Allotment> Match(double[] supplies, double[] demands, bool keepOrder = false)
    {
        double[] left = [.. supplies];
        double[] wanted = [.. demands];
        List<Allotment> parts = [];
        void Take(int supply, int demand)
        {
            double amount = Math.Min(left[supply], wanted[demand]);
            (left[supply], wanted[demand]) = (left[supply] - amount, wanted[demand] - amount);
            if (left[supply] <= Equal * supplies[supply])
            {
                (amount, left[supply]) = (amount + left[supply], 0);
            }

            wanted[demand] = wanted[demand] <= Equal * demands[demand] ? 0 : wanted[demand];
            parts.Add(new Allotment(supply, demand, amount));
        }

        for (int supply = 0; !keepOrder && supply < left.Length; supply++)
        {
            for (int demand = 0; left[supply] > 0 && demand < wanted.Length; demand++)
            {
                if (Math.Abs(left[supply] - wanted[demand]) <= Equal * left[supply])
                {
                    Take(supply, demand);
                }
            }
        }

        for (int supply = 0, demand = 0; supply < left.Length && demand < wanted.Length; )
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

        return parts;
    }
}
