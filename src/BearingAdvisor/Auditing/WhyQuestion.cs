using BearingAdvisor.Cases;

namespace BearingAdvisor.Auditing;

/// <summary>Puts "why?" to each part of a decision that the typed topic is about.</summary>
internal sealed class WhyQuestion
{
    private readonly string topic;
    private readonly List<WhyTree> trees;

    /// <param name="typed">A topic, which may start with a support, as in a.life.</param>
    private WhyQuestion(Decision decision, string typed)
    {
        var parts = typed.Split('.', 2);
        var namesSupport = parts.Length == 2 && decision.Scopes.Exists(scope => scope.Support == parts[0]);
        topic = namesSupport ? parts[1] : typed;

        var scopes = namesSupport
            ? decision.Scopes.FindAll(scope => scope.Support == parts[0])
            : decision.Scopes.FindAll(scope => scope.Support != "compared");
        if (topic == "liner")
        {
            scopes.RemoveAll(scope => !scope.Has("liner.id"));
        }

        trees = scopes.ConvertAll(scope => new WhyTree(decision, scope));
    }

    /// <exception cref="CaseException">Nothing was concluded on the topic.</exception>
    public static List<Explanation> Of(Decision decision, string typed)
    {
        var roots = Roots(decision, typed);
        return roots.Count > 0 ? roots : throw new WhyQuestion(decision, typed).NothingConcluded(typed);
    }

    /// <summary>
    /// The verdict's reasons, or every conclusion where nothing was judged, as in a shaft's first size.
    /// </summary>
    public static List<Explanation> OfOutcome(Decision decision)
    {
        const string Verdict = "verdict";
        var roots = Roots(decision, Verdict);
        if (roots.Count == 0)
        {
            roots = [.. new WhyQuestion(decision, Verdict).trees.SelectMany(tree => tree.RootsOfEveryStep())];
        }

        return roots.Count > 0 ? roots : throw new WhyQuestion(decision, Verdict).NothingConcluded(Verdict);
    }

    /// <param name="isWanted">By support and topic. With none, every root is grown.</param>
    public static List<Explanation> Roots(Decision decision, string typed, Func<string?, string, bool>? isWanted = null)
    {
        var question = new WhyQuestion(decision, typed);
        return [.. question.trees.SelectMany(tree => tree.Roots(question.topic, isWanted))];
    }

    private CaseException NothingConcluded(string typed)
    {
        var hint = Spelling.Suggest(topic, trees.SelectMany(tree => tree.Topics));
        var words = WhyWords.Topics.Keys.Where(word => trees.Exists(tree => tree.Roots(word).Count > 0));
        var cure =
            trees.Count == 0
                ? "No rule had a part in it."
                : $"Try {string.Join(", ", words.Append("the id of a check or a rule"))}.";
        return new("topic", $"this decision concluded nothing on {Spelling.Quote(typed)}.{hint} {cure}");
    }
}
