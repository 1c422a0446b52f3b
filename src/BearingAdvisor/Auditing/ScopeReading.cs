using BearingAdvisor.Answers;

namespace BearingAdvisor.Auditing;

/// <summary>Questions to the recorded facts of one part of a decision.</summary>
internal static class ScopeReading
{
    public static object? Value(this Scope scope, string name) => scope.Values.GetValueOrDefault(name);

    public static string? Text(this Scope scope, string name) => scope.Value(name) as string;

    public static bool Has(this Scope scope, string name) => scope.Values.ContainsKey(name);

    public static bool Ran(this Scope scope, string stage) => scope.Stages.Contains(stage);

    /// <summary>Whether a bearing, a liner or a lubricant was chosen among candidates, and not named.</summary>
    public static bool Chose(this Scope scope, string kind) => scope.Weighed.Any(candidate => candidate.Kind == kind);
}
