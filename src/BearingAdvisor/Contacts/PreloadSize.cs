using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;
using BearingAdvisor.Mechanics.Rolling;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Contacts;

/// <summary>The formulas that size a preload and tell its cost, for one seat or for two.</summary>
internal static class PreloadSize
{
    /// <summary>The light preload of the rules, or more if the thrust would lift one bearing off.</summary>
    public static double? RigidN(Bearing bearing, double thrustN, Findings findings)
    {
        var lightN = findings.Number(ContactTopics.ShareOfRating) * RowLayout.RowRatingN(bearing);
        var liftOffN = thrustN * (findings.Number(ContactTopics.LiftOffReserve) ?? 1);
        return lightN is null ? null : Math.Max(lightN.Value, liftOffN / RigidPreload.LiftOffRatio(bearing));
    }

    /// <summary>The catalogue's life under the higher thrust over that under the lower; at most 1.</summary>
    public static double? LifeShare(Bearing bearing, double radialN, double lowerN, double higherN, Catalog catalog)
    {
        var ratio = catalog.Loads.Dynamic(bearing, radialN, lowerN) / catalog.Loads.Dynamic(bearing, radialN, higherN);
        return ratio >= 0 ? Math.Min(1, Math.Pow(ratio.Value, RatingLife.Exponent(bearing))) : null;
    }
}
