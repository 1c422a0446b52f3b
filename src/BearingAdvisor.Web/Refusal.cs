namespace BearingAdvisor.Web;

/// <summary>A request that is not served, with what to do about it.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;
}
