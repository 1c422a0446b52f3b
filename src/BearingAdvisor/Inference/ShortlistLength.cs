namespace BearingAdvisor.Inference;

/// <summary>How many candidates a search looks for, and how many of them an answer shows.</summary>
internal static class ShortlistLength
{
    public static readonly int Alternatives = SearchSettings.Count("shortlist.alternatives");
    public static readonly int AlternativesOfSameType = SearchSettings.Count("shortlist.alternatives_of_same_type");
    public static readonly int Rejected = SearchSettings.Count("shortlist.rejected");
    public static readonly int EnoughSizes = SearchSettings.Count("shortlist.enough_sizes");
    public static readonly int EnoughLubricants = SearchSettings.Count("shortlist.enough_lubricants");
}
