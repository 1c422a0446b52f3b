using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Answers;

/// <summary>The conclusions of this subject's rules that C# reads.</summary>
internal static class AnswerTopics
{
    public static readonly TopicGroup NoteGroup = new("note.");
}
