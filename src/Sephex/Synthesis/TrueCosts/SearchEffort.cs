namespace Sephex.Synthesis.TrueCosts;

/// <summary>How many rounds of annealing a candidate gets, and how many moves each has.</summary>
internal static class SearchEffort
{
    /// <summary>Moves for each stream in the first round. Each later round has twice those of the last.</summary>
    private const long FirstMovesPerStream = 25_000;

    /// <summary>After this many doublings, more rounds gain more than longer ones.</summary>
    private const int MostDoublings = 5;

    // Without a time limit: the rounds, and the most moves that one of them may have in all.
    private const int UntimedRounds = 3;
    private const long MostUntimedMoves = 10_000_000;

    /// <summary>A candidate with no heat to recover gets this many times fewer moves.</summary>
    private const int FewerWithoutChoices = 20;

    /// <summary>Past this fraction of its time, a search could not cool another round.</summary>
    private const double LastStart = 0.98;

    /// <summary>Whether there is effort left for a round, counted from 0, that is not a search's first.</summary>
    public static bool Allows(int round, Budget time) => time.IsTimed ? time.Spent < LastStart : round < UntimedRounds;

    public static long MovesInRound(Candidate candidate, int round, Budget time) =>
        MovesOf(candidate, FirstMovesPerStream << Math.Min(round, MostDoublings), time);

    public static long MovesOf(Candidate candidate, long movesPerStream, Budget time)
    {
        long moves = candidate.Size * movesPerStream;
        if (!candidate.HasChoices)
        {
            moves /= FewerWithoutChoices;
        }

        return time.IsTimed ? moves : Math.Min(moves, MostUntimedMoves);
    }
}
