using System.Collections;
using System.Reflection;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>Something a rule can test: a property of a typed fact or, with no property, another rule's conclusion.</summary>
internal sealed record Field(string Name, Type? FactType = null, PropertyInfo? Property = null)
{
    /// <summary>What must be settled before this can be read.</summary>
    public string Dependency => FactType?.Name ?? Name;

    /// <summary>A number, a text or a list of texts.</summary>
    public object? ReadFrom(object? holder) => holder is Engine.Conclusion conclusion ? conclusion.Value : holder is null ? null : Property?.GetValue(holder) switch
    {
        bool flag => flag ? "yes" : "no",
        int whole => (double)whole,
        Enum member => Wording.Name(member),
        string text => text,
        IEnumerable items => items.Cast<object>().Select(Wording.Of).ToArray(),
        var other => other,
    };
}
