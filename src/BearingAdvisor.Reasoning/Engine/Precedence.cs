namespace BearingAdvisor.Reasoning.Engine;

/// <summary>Which of two conclusions on one topic stands. docs/rules.md says the same for a rule's author.</summary>
internal static class Precedence
{
    /// <summary>The highest priority prevails, and among equals the first to fire.</summary>
    public static bool PrevailsInSession(Conclusion proposed, Conclusion held)
    {
        if (proposed.Rule.Priority != held.Rule.Priority)
        {
            return proposed.Rule.Priority > held.Rule.Priority;
        }

        // The order of two files must not decide whether a house limit counts.
        return proposed.Rule.IsHouse && proposed.IsWorseThan(held);
    }

    /// <summary>
    /// A later stage knows more, so its built-in rules revise those of an earlier one whatever their priorities.
    /// A house rule's own priority counts in every stage.
    /// </summary>
    public static bool PrevailsOverEarlierSession(Conclusion proposed, Conclusion held)
    {
        if (ReferenceEquals(proposed.Rule, held.Rule))
        {
            return true;
        }

        if (!proposed.Rule.Binds && !held.Rule.Binds)
        {
            // A replacement is revised as the rule that it replaces is, but its limit is never softened.
            return !(held.Rule.IsHouse && held.IsWorseThan(proposed));
        }

        if (proposed.Rule.Priority != held.Rule.Priority)
        {
            return proposed.Rule.Priority > held.Rule.Priority;
        }

        return proposed.IsWorseThan(held);
    }
}
