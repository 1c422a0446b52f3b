namespace BearingAdvisor.Reasoning;

/// <summary>What rules from files and calculations in C# have in common.</summary>
internal interface IRule
{
    string Id { get; }

    string Source { get; }

    /// <summary>The file and line.</summary>
    string Place { get; }

    /// <summary>Topics of conclusions and names of fact types.</summary>
    IEnumerable<string> Reads { get; }

    IEnumerable<string> Writes { get; }

    /// <summary>The conditions of a rule from a file.</summary>
    RuleFiles.Condition[] When => [];

    /// <summary>The fact that a calculation starts from.</summary>
    Type? Needs => null;

    /// <summary>Its right-hand side.</summary>
    /// <param name="context">Null when a known agenda is followed outside a session.</param>
    void Fire(Findings findings, NRules.RuleModel.IContext? context);

    string Reason(Findings findings);

    RuleDescription Describe(RuleFiles.Vocabulary vocabulary);
}
