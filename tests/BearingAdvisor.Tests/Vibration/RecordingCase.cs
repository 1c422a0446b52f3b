namespace BearingAdvisor.Tests.Vibration;

/// <summary>A recording, with the rules that it must and must not fire. Their ids are divided by spaces.</summary>
internal sealed class RecordingCase(Func<Answer> ask, string fires, string silent)
{
    private readonly Lazy<Answer> answer = new(ask);

    /// <summary>It is worked out once, however many tests ask.</summary>
    public Answer Answer => answer.Value;

    public string[] Fires => fires.Split(' ');

    public string[] Silent => silent.Split(' ');
}
