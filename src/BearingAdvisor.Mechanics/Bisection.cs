namespace BearingAdvisor.Mechanics;

internal static class Bisection
{
    /// <summary>
    /// Closes in on the boundary between a value that holds and one that does not, and returns the side that holds.
    /// </summary>
    public static double LastThatHolds(double holds, double fails, Func<double, bool> test, int halvings)
    {
        for (var i = 0; i < halvings; i++)
        {
            var middle = (holds + fails) / 2;
            if (test(middle))
            {
                holds = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return holds;
    }
}
