using System.Text;
using System.Text.RegularExpressions;
using BearingAdvisor.Knowledge;

namespace BearingAdvisor.Presentation.Inches;

/// <summary>
/// Rewrites finished text for an inch reader, since sentences come from rules and from old records. Where it is in
/// doubt it leaves a figure with its metric unit, which is still true.
/// </summary>
/// <param name="ownWords">Designations and the user's own words, which stay as they are wherever they stand.</param>
internal sealed class InchText(params IReadOnlyList<string> ownWords)
{
    // How far back a maker's name or a worked formula is looked for.
    private const int LongestLead = 200;

    // A greater number before K is a bearing with a tapered bore.
    private const int MostDigitsOfRise = 3;

    public GivenFigures Given { get; init; } = new();

    /// <summary>For a page about these answers, and about these further names.</summary>
    public static InchText About(IReadOnlyList<Answer> answers, params IEnumerable<string> names) =>
        new([.. answers.SelectMany(OwnWords.Of), .. names]) { Given = new(answers.Select(answer => answer.Input)) };

    public string Convert(string text)
    {
        if (!text.Any(char.IsAsciiDigit))
        {
            return text;
        }

        InchUnit? lastUnit = null;
        var lastEnd = 0;
        return FigurePatterns.Passage.Replace(text, Rewrite);

        string Rewrite(Match passage)
        {
            var isFollower = passage.Groups["follower"].Success;
            var unit = isFollower ? Inherited(lastUnit, text[lastEnd..passage.Index]) : UnitOf(passage, text);
            if (unit is null || IsOwnWords(passage, text))
            {
                return passage.Value;
            }

            var staysMetric = StaysMetric(passage, text);
            lastUnit = staysMetric ? null : unit;
            lastEnd = passage.Index + passage.Length;
            unit = Given.For(unit);
            return staysMetric ? Glossed(passage.Value, passage.Groups["figure"].Value, unit) : InInches(passage, unit);
        }
    }

    /// <summary>A metric text, with its figure in inch units after it.</summary>
    public static string Glossed(string text, string figure, InchUnit unit) =>
        $"{text} ({unit.Figure(figure)} {unit.Name})";

    /// <summary>The unit of a key or a rule's field. A name that ends in _g may be an acceleration.</summary>
    public static InchUnit? UnitOfField(string name)
    {
        var unit = FieldUnits.Of(name);
        var isAcceleration = unit == "g" && !name.Contains("grease", StringComparison.Ordinal);
        return isAcceleration ? null : InchUnit.For(unit);
    }

    /// <summary>The match with its figures converted, and its unit if it names one.</summary>
    public static string Replaced(Match match, InchUnit unit)
    {
        var result = new StringBuilder(match.Value);
        void Put(Capture old, string replacement) =>
            result.Remove(old.Index - match.Index, old.Length).Insert(old.Index - match.Index, replacement);

        var named = match.Groups["unit"];
        var captures = match.Groups["figure"].Captures.Concat(named.Captures);
        foreach (var capture in captures.OrderByDescending(capture => capture.Index))
        {
            var isUnit = named.Success && capture.Index == named.Index;
            Put(capture, isUnit ? unit.Name : unit.Figure(capture.Value));
        }

        return result.ToString();
    }

    private static string InInches(Match passage, InchUnit unit)
    {
        var isUnitKnown = passage.Groups["unit"].Success || passage.Groups["follower"].Success;
        return isUnitKnown ? Replaced(passage, unit) : $"{Replaced(passage, unit)} {unit.Name}";
    }

    // The unit was named before the figure, or a formula's result must follow from the figures put into it.
    private static bool StaysMetric(Match passage, string text) =>
        passage.Groups["field"].Success
        || passage.Groups["said"].Success
        || FigurePatterns.WorkedFormula.IsMatch(Lead(passage, text));

    private static InchUnit? Inherited(InchUnit? lastUnit, string between) =>
        FigurePatterns.Break.IsMatch(between) ? null : lastUnit;

    private static InchUnit? UnitOf(Match passage, string text)
    {
        var groups = passage.Groups;
        if (groups["field"].Success)
        {
            return UnitOfField(groups["field"].Value);
        }

        if (groups["said"].Success)
        {
            return InchUnit.For(groups["said"].Value);
        }

        if (groups["length"].Success)
        {
            return InchUnit.Length;
        }

        var named = groups["unit"].Value;
        var implied = FigurePatterns.ImpliedBy(groups["cue"].Value);
        if (named.Length == 0 || (named == "µm" && implied == InchUnit.Roughness))
        {
            return implied;
        }

        var meansSomethingElse = named switch
        {
            "N" or "K" => IsDesignation(passage, text),
            "g" => !IsGrease(passage, text),
            _ => false,
        };
        return meansSomethingElse ? null : InchUnit.For(named);
    }

    // As suffixes, N is a snap ring's groove and K a tapered bore.
    private static bool IsDesignation(Match passage, string text)
    {
        var number = passage.Groups["figure"].Value;
        if (!number.All(char.IsAsciiDigit))
        {
            return false;
        }

        var isTooLargeForRise = passage.Groups["unit"].Value == "K" && number.Length > MostDigitsOfRise;
        return isTooLargeForRise || FigurePatterns.MakerOrSeries.IsMatch(Lead(passage, text));
    }

    // Any other g is an acceleration.
    private static bool IsGrease(Match passage, string text)
    {
        var lead = Lead(passage, text);
        var rest = text.AsSpan(passage.Index + passage.Length);
        var isWholeCell = passage.Length == text.Length;
        return isWholeCell
            || rest.StartsWith(" every")
            || rest.StartsWith(" of ")
            || lead.EndsWith("fill ", StringComparison.Ordinal)
            || FigurePatterns.WorkedFormula.IsMatch(lead);
    }

    private static string Lead(Match passage, string text) =>
        text[Math.Max(0, passage.Index - LongestLead)..passage.Index];

    private bool IsOwnWords(Match passage, string text) => ownWords.Any(words => Covers(words, passage, text));

    private static bool Covers(string words, Match passage, string text)
    {
        var from = Math.Max(0, passage.Index + passage.Length - words.Length);
        var to = Math.Min(text.Length, passage.Index + words.Length);
        return from < to && text[from..to].Replace('\u00a0', ' ').Contains(words, StringComparison.Ordinal);
    }
}
