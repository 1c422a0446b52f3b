using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Contacts;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class ContactTopics
{
    public static readonly Topic LeastPerMm = new("advised_preload.least_N_per_mm");
    public static readonly Topic MostPerMm = new("advised_preload.most_N_per_mm");
    public static readonly Topic ShareOfRating = new("advised_preload.share_of_rating");
    public static readonly Topic LiftOffReserve = new("advised_preload.lift_off_reserve");
    public static readonly Topic ShaftWarmerK = new("advised_end_play.shaft_warmer_K");
    public static readonly Topic SpanInBores = new("advised_end_play.span_in_bores");
}
