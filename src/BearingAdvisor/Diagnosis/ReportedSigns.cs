using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>The user's words for a failure, read as observations of one family of bearing.</summary>
/// <param name="Seat">The case, with ids in place of those words.</param>
/// <param name="Assumed">How the family and the words were understood.</param>
internal sealed record ReportedSigns(BearingCase Seat, Family Family, IReadOnlyList<string> Assumed)
{
    private const string OfOtherFamily =
        "The description speaks of a plain bearing, but the case is of a rolling one, so no sign of a plain bearing "
        + "counted. If that is what failed, diagnose it with family plain.";

    /// <summary>What the user must know before trusting the answer, if anything.</summary>
    public string? Caution { get; init; }

    /// <summary>Null where no description was given.</summary>
    public Understanding? Understood { get; init; }

    public bool IsEmpty => Seat.Observations is null or [] && Seat.NotSeen is null or [];

    public static ReportedSigns Of(Catalog catalog, BearingCase given)
    {
        var story = given.Text is { } text ? new Story(text) : null;
        var shownFamily = ObservationFinder.FamilyOf(catalog, given)
            ?? (story?.IsOfPlainBearing == true ? Family.Plain : null);
        var family = shownFamily ?? Family.Rolling;
        var isAtOdds = family == Family.Rolling && story?.IsOfPlainBearing == true;
        Requirements.Require(
            !isAtOdds || ObservationFinder.StatedFamily(given) is not null,
            "family",
            "the description speaks of a plain bearing, and the signs are those of a rolling one. Say which it is."
        );

        var seen = ObservationFinder.Find(catalog, family, "observations", given.Observations);
        var notSeen = ObservationFinder.Find(catalog, family, "not_seen", given.NotSeen);
        var seat = given with
        {
            Observations = [.. seen.Select(word => word.Id).Distinct()],
            NotSeen = [.. notSeen.Select(word => word.Id).Distinct()],
        };
        var inBoth = seat.Observations.Intersect(seat.NotSeen).ToList();
        Requirements.Require(
            inBoth.Count == 0,
            "not_seen",
            $"{Wording.Of(inBoth)} is also among the observations. Keep it in one list."
        );

        List<string> assumed = [];
        if (shownFamily is null)
        {
            assumed.Add("It is taken to be a rolling bearing. Give family.");
        }
        else if (family == Family.Plain && ObservationFinder.StatedFamily(given) is null)
        {
            assumed.Add("It is taken to be a plain bearing, as its signs show. Give family.");
        }

        var everyday = seen.Concat(notSeen).Where(word => word.Typed != word.Id);
        assumed.AddRange(everyday.Select(word => $"{Spelling.Quote(word.Typed)} is read as {word.Id}."));
        if (story is null)
        {
            return new(seat, family, assumed);
        }

        var unknown = ObservationFinder.Find(catalog, family, "unknown", given.Unknown).ConvertAll(word => word.Id);
        var (told, understood) = story.AddTo(seat, unknown, family, catalog);
        return new(told, family, assumed) { Understood = understood, Caution = isAtOdds ? OfOtherFamily : null };
    }
}
