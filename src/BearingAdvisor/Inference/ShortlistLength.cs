namespace BearingAdvisor.Inference;

/// <summary>How many other candidates an answer shows.</summary>
internal static class ShortlistLength
{
    public const int Alternatives = 5;
    public const int Rejected = 3;
}
