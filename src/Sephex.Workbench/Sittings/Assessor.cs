namespace Sephex.Workbench.Sittings;

/// <summary>Assesses the newest draft in the background, and skips those that typing has already overtaken.</summary>
internal sealed class Assessor(Sitting sitting, Action assessed)
{
    private readonly Lock gate = new();
    private bool isWanted;
    private bool isWorking;
    private int version;

    public Assessment? Latest { get; private set; }

    public void Request()
    {
        lock (gate)
        {
            isWanted = true;
            if (!isWorking)
            {
                isWorking = true;
                Task.Run(Work);
            }
        }
    }

    private void Work()
    {
        while (TakeRequest())
        {
            if (sitting.Draft is Draft draft)
            {
                version++;
                Latest = Assessment.Of(draft, Latest, sitting.Runner.Runs, version);
                assessed();
            }
        }
    }

    private bool TakeRequest()
    {
        lock (gate)
        {
            isWorking = isWanted;
            isWanted = false;
            return isWorking;
        }
    }
}
