using System.Text.Json;
using BearingAdvisor.Answers;

namespace BearingAdvisor.Auditing;

/// <summary>One side of a comparison: an answer and all that it rested on.</summary>
internal sealed record Outcome(JsonElement Answer, List<Scope> Scopes, KnowledgeVersion Knowledge, string Program)
{
    public static Outcome Of(Decision decision) =>
        new(decision.AnswerElement, decision.Scopes, decision.Knowledge, decision.Program);

    public static Outcome Of(Answer answer, KnowledgeVersion knowledge) =>
        new(JsonElement.Parse(answer.ToJson()), answer.Evidence(), knowledge, Recorder.Program);
}
