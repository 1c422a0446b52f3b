using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Diagnosis;

/// <summary>The points that an observation brings a mode, if it is seen and if it is looked for in vain.</summary>
internal sealed record SignWorth(double Seen, double NotSeen)
{
    private static readonly Topic[] Grades =
    [
        DiagnosisTopics.Hallmarks,
        DiagnosisTopics.Usual,
        DiagnosisTopics.Possible,
        DiagnosisTopics.History,
        DiagnosisTopics.Background,
        DiagnosisTopics.Against,
    ];

    /// <summary>How much the mode's score hangs on the answer.</summary>
    public double Swing => Seen - NotSeen;

    public static SignWorth To(Findings mode, string observation)
    {
        if (Array.Find(Grades, grade => mode.List(grade).Contains(observation)) is not { } found)
        {
            return new(0, 0);
        }

        var points = DiagnosisTopics.PointsGroup;
        var isShared = mode.List(DiagnosisTopics.SharedSigns).Contains(observation);
        var share = isShared ? mode.Settled(DiagnosisTopics.PointsSharedShare) : 1;
        return new(share * mode.Settled(points[found.Name]), share * mode.Settled(points[$"missing_{found.Name}"]));
    }
}
