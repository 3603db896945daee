namespace Sephex.Synthesis.TrueCosts.Bound;

/// <summary>One look at every pair of cells, at their present prices.</summary>
internal sealed class ContactScan
{
    private readonly RelaxedPlant plant;

    // By a cell's first row: its contact with the greatest gain, and the gain that its price must give up.
    private readonly Contact[] best;
    private readonly double[] bestGains;
    private readonly double[] excesses;

    public ContactScan(RelaxedPlant plant)
    {
        this.plant = plant;
        int rows = plant.Cells.Sum(cell => cell.Rows);
        best = new Contact[rows];
        bestGains = new double[rows];
        excesses = new double[rows];
        foreach (GroupPair pair in plant.Pairs)
        {
            foreach (Cell hot in pair.Hot.Cells)
            {
                Scan(pair, hot);
            }
        }
    }

    /// <summary>Each cell's best contact, where that gains more than <paramref name="leastGain"/> per kW.</summary>
    public List<Contact> Gaining(double leastGain) =>
        [.. best.Where((_, row) => bestGains[row] > leastGain).Distinct()];

    /// <summary>Lowers prices until no contact gains.</summary>
    public void RemoveGains()
    {
        foreach (Cell cell in plant.Cells)
        {
            cell.RaisePrices(-excesses[cell.FirstRow]);
        }
    }

    private void Scan(GroupPair pair, Cell hot)
    {
        foreach (Cell cold in pair.Cold.Cells)
        {
            if (!pair.CanMeet(hot, cold))
            {
                // The others are hotter still.
                return;
            }

            Contact contact = pair.BestContact(hot, cold);
            double gain = contact.Gain;
            Offer(hot, contact, gain);
            Offer(cold, contact, gain);

            // A utility's price cannot fall, since its flow would then gain without limit.
            int giver = pair.Hot.IsUtility ? cold.FirstRow : hot.FirstRow;
            excesses[giver] = Math.Max(excesses[giver], gain);
        }
    }

    private void Offer(Cell cell, Contact contact, double gain)
    {
        if (gain > bestGains[cell.FirstRow])
        {
            bestGains[cell.FirstRow] = gain;
            best[cell.FirstRow] = contact;
        }
    }
}
