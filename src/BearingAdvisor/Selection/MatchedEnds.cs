using BearingAdvisor.Mechanics;

namespace BearingAdvisor.Selection;

/// <summary>Where practice has both ends alike, the lighter end follows the heavier if it is none the worse.</summary>
internal static class MatchedEnds
{
    public static (Advice A, Advice B) Of(Advice a, Advice b)
    {
        if (a.Pick is not { } pickA || b.Pick is not { } pickB || pickA.Name == pickB.Name)
        {
            return (a, b);
        }

        var isAHeavier = a.PickLoadN >= b.PickLoadN;
        return isAHeavier ? (a, Following(b, pickA)) : (Following(a, pickB), b);
    }

    private static Advice Following(Advice own, Bearing leader)
    {
        var matched = own.Beside(leader);
        return matched.PickVerdict <= own.PickVerdict ? matched : own;
    }
}
