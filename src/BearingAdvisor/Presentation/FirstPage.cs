using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation;

/// <summary>What of an answer goes on the first page of its report, which is the one that is signed.</summary>
internal sealed class FirstPage
{
    // What an A4 page has left for parts, checks and assumptions, in lines of a table.
    private const int Lines = 30;

    // The assumptions are set smaller and in two columns, which gives this many letters in the height of a line.
    private const int AssumedLettersInLine = 100;
    private const int LinesOfExplainedCheck = 3;
    private const int MostExplained = 5;
    private const int FewestTightest = 3;

    private readonly Answer answer;

    public FirstPage(Answer answer)
    {
        this.answer = answer;
        var doubts = Summary.Doubts(answer).ToList();
        ExplainsDoubts = doubts.Count <= MostExplained;

        var linesOfParts = Summary.PartsToOrder(answer)?.Count ?? 0;
        var linesAssumed = answer.Assumptions.Sum(sentence => sentence.Length) / AssumedLettersInLine;
        var linesOfDoubts = doubts.Count * (ExplainsDoubts ? LinesOfExplainedCheck : 1);
        var room = Math.Max(FewestTightest, Lines - linesOfParts - linesAssumed - linesOfDoubts);
        var passed = answer.Checks.Where(check => check.Verdict == Verdict.Pass).ToList();
        var foremost = passed.OrderByDescending(IsOfLife).ThenBy(check => check.Margin ?? double.MaxValue).Take(room);
        Checks = [.. doubts, .. passed.Count <= room ? passed : foremost];
    }

    /// <summary>Every check that does not pass, worst first, then the lives, then the tightest others.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>How many checks are left to a later page. All of them pass.</summary>
    public int LeftOff => answer.Checks.Count - Checks.Count;

    /// <summary>There is room for the sentence of each check that does not pass.</summary>
    public bool ExplainsDoubts { get; }

    private static bool IsOfLife(Check check) => check.Id.Split('.')[^1] == "life";
}
