namespace BearingAdvisor.Mechanics.Plain;

/// <summary>
/// SKF's life of a composite liner, KM/(pv)^m in hours, before the chart factors for load, speed, temperature and
/// finish.
/// </summary>
/// <param name="Exponent">m above pv = 1 MPa·m/s; below, it is 1.</param>
internal sealed record WearLaw(double OfBush, double OfWasher, double Exponent, double LeastPv)
{
    public double Hours(double pv, bool washer)
    {
        var materialFactor = washer ? OfWasher : OfBush;
        var exponent = pv > 1 ? Exponent : 1;
        return materialFactor / Math.Pow(Math.Max(pv, LeastPv), exponent);
    }
}
