using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation;

/// <summary>What of an answer goes on the first page of its report, which is the one that is signed.</summary>
internal sealed class FirstPage
{
    // What the table of checks may take of an A4 page, in lines, beside the assumptions of a seat or those of a shaft.
    private const int LinesOfSeats = 22;
    private const int LinesOfShaft = 14;
    private const int LinesOfExplainedCheck = 3;
    private const int MostExplained = 5;
    private const int FewestTightest = 3;

    private readonly Answer answer;

    public FirstPage(Answer answer)
    {
        this.answer = answer;
        var doubts = Summary.Doubts(answer).ToList();
        ExplainsDoubts = doubts.Count <= MostExplained;

        var lines = answer.Kind == AnswerKinds.Shaft ? LinesOfShaft : LinesOfSeats;
        var linesOfDoubts = doubts.Count * (ExplainsDoubts ? LinesOfExplainedCheck : 1);
        var room = Math.Max(FewestTightest, lines - linesOfDoubts);
        var passed = answer.Checks.Where(check => check.Verdict == Verdict.Pass).ToList();
        var tightest = passed.OrderBy(check => check.Margin ?? double.MaxValue).Take(room);
        Checks = [.. doubts, .. passed.Count <= room ? passed : tightest];
    }

    /// <summary>Every check that does not pass, worst first, and then the tightest of the others.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>How many checks are left to a later page. All of them pass.</summary>
    public int LeftOff => answer.Checks.Count - Checks.Count;

    /// <summary>There is room for the sentence of each check that does not pass.</summary>
    public bool ExplainsDoubts { get; }
}
