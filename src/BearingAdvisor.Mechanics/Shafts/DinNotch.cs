namespace BearingAdvisor.Mechanics.Shafts;

/// <summary>
/// Effective notch factors by DIN 743-2: the form factor α over the support that the stress gradient G′ gives. As in
/// the standard, d is the smaller diameter, t the notch's depth and r its radius, in mm. The yield strength is in MPa.
/// </summary>
internal static class DinNotch
{
    public static Factors Fillet(double d, double t, double r, double yield)
    {
        var bluntness = Bluntness(d, r);
        var diameterRatio = d / (d + 2 * t);
        var form = new Factors(
            Bending: 1 + 1 / Math.Sqrt(0.62 * r / t + 11.6 * bluntness + 0.2 * Math.Pow(r / t, 3) * diameterRatio),
            Torsion: 1 + 1 / Math.Sqrt(3.4 * r / t + 38 * bluntness + Math.Pow(r / t, 2) * diameterRatio)
        );
        var gradient = new Factors(Bending: 2.3 * (1 + Shallowness(d, t, r)) / r, Torsion: 1.15 / r);
        return Effective(form, gradient, yield);
    }

    public static Factors Groove(double d, double t, double r, double yield)
    {
        var bluntness = Bluntness(d, r);
        var form = new Factors(
            Bending: 1 + 1 / Math.Sqrt(0.2 * r / t + 5.5 * bluntness),
            Torsion: 1 + 1 / Math.Sqrt(0.7 * r / t + 20.6 * bluntness)
        );
        var gradient = new Factors(Bending: 2 * (1 + Shallowness(d, t, r)) / r, Torsion: 1 / r);
        return Effective(form, gradient, yield);
    }

    public static Factors CrossHole(double d, double hole, double yield)
    {
        var form = new Factors(
            Bending: 3 + 1.4 * hole / d - 2.8 * Math.Sqrt(hole / d),
            Torsion: 2.023 - 1.125 * Math.Sqrt(hole / d)
        );
        var gradient = new Factors(Bending: 4.6 / hole + 2 / d, Torsion: 2.3 / hole + 2 / d);
        return Effective(form, gradient, yield);
    }

    /// <summary>(r/d)·(1 + 2·r/d)².</summary>
    private static double Bluntness(double d, double r) => r / d * Math.Pow(1 + 2 * r / d, 2);

    /// <summary>φ = 1/(4·√(t/r) + 2) up to t/d = 0.25, and 0 for a deeper notch.</summary>
    private static double Shallowness(double d, double t, double r) =>
        t / d <= 0.25 ? 1 / (4 * Math.Sqrt(t / r) + 2) : 0;

    /// <summary>β = α/n, at least 1, with n = 1 + √G′·10^−(0.33 + σy/712).</summary>
    private static Factors Effective(Factors form, Factors gradient, double yield)
    {
        var support = Math.Pow(10, -(0.33 + yield / 712));
        return new(
            Math.Max(1, form.Bending / (1 + Math.Sqrt(gradient.Bending) * support)),
            Math.Max(1, form.Torsion / (1 + Math.Sqrt(gradient.Torsion) * support))
        );
    }
}
