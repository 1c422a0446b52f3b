using System.Text.RegularExpressions;
using BearingAdvisor.Cases;

namespace BearingAdvisor.Presentation.Inches;

/// <summary>
/// The ways in which metric figures stand in a sentence. The words come from data/inch-words.csv. Nothing here is
/// built until an inch reader needs it.
/// </summary>
internal static class FigurePatterns
{
    private const string Implies = "implies.";

    // Thousands are set apart from 10 000 on.
    private const string Digits = @"(?>(?:[0-9]{2,3}(?:\s[0-9]{3})+|[0-9](?:\s[0-9]{3}){2,})(?![0-9])|[0-9]{1,15})";
    private const string Signed = $@"[-+−]?{Digits}(?>(?:\.[0-9]{{1,20}})?)";
    private const string Figure = $"(?<figure>{Signed})";

    // Digits that hang on a word are part of a name, as in M16, IT5/2 or 6208-2RS.
    private const string Start = @"(?<![\w.·/×+−–-]|[0-9],)";
    private const string End = @"(?![\w/·²³×]|-\w)";
    private const string Size = $@"{Figure}(?:\s?×\s?(?:{Figure}|\?|unknown))+";

    private static readonly ListFile Words = new("inch-words");

    private static readonly string UnitName = AnyOf(InchUnit.All.Select(unit => unit.Metric));
    private static readonly string Unit = $@"\s(?<unit>{UnitName}){End}";
    private static readonly string Symbol = AnyOf("shared-symbols");

    private static readonly Dictionary<string, string> UnitsByCue = Words
        .Lists.Where(list => list.Key.StartsWith(Implies, StringComparison.Ordinal))
        .SelectMany(list => list.Value.Select(cue => KeyValuePair.Create(cue, list.Key[Implies.Length..])))
        .ToDictionary();

    /// <summary>
    /// Finds each passage that is to be kept, and each run of figures that share a unit. Its groups are "kept",
    /// "figure", and one that tells the unit: "unit", "field", "said", "cue", "length" or "follower".
    /// </summary>
    public static Regex Passage { get; } = Build(string.Join('|', Passages()));

    /// <summary>The title of a column, a row or an axis, as in "x mm" or "Pressure p, MPa; [p] = 12".</summary>
    public static Regex Title { get; } =
        Build($@"^(?:[^;]*(?:\p{{L}}[0-9]*|(?<comma>,))\s)?(?<unit>{UnitName})(?=$|;)");

    /// <summary>A cell that holds a figure or a size and no unit, or says that there is none.</summary>
    public static Regex BareCell { get; } = Build($@"^\s*(?:(?:[0-9]\sof\s)?{Size}|{Figure}|[–?]|unknown)?\s*$");

    /// <summary>The end of a text after which a number and a letter are a designation, as in SKF 6208 N.</summary>
    public static Regex MakerOrSeries { get; } =
        Build($@"(?:^|\W)(?!{AnyOf("not-makers")}\s)(?:\p{{Lu}}[\p{{L}}-]{{2,}}|\p{{Lu}}{{2}}|N)\s$");

    /// <summary>The end of a text that has put figures into a formula, and is about to give the result.</summary>
    public static Regex WorkedFormula { get; } = Build(@"=[^=;]*[0-9)][·/][0-9(][^=;]*=\s$");

    /// <summary>What parts a figure from an earlier unit: another figure, or the end of the sentence.</summary>
    public static Regex Break { get; } = Build(@"(?<![\w.])[0-9]|\.\s");

    public static string[] KeptTitles => Words.Words("kept-titles");

    public static InchUnit? ImpliedBy(string cue) => InchUnit.For(UnitsByCue.GetValueOrDefault(cue));

    private static IEnumerable<string> Passages()
    {
        // Quotations, the labels of a record, and a flag with its value.
        yield return @"(?<kept>(?<!\w)""[^""]*""|“[^”]*”|`[^`]*`|\[(?!(?:p|v|pv)\])[^\]]*\]|(?<!\S)--[a-z-]+[\s=]\S+)";

        // radial_load_N = 3000
        var bareEnd = $@"{End}(?!\s(?:{UnitName}){End})";
        yield return $@"(?<![\w.])(?<field>[a-zA-Z][\w.]*_\w+)(?:\s=|:|\sis\sgiven\sas)?\s{Figure}{bareEnd}";

        // the drive-up in mm is 0.75
        yield return $@"\bin\s(?<said>{UnitName})\sis\s{Figure}{bareEnd}";

        // Ra 0.8 µm; [pv] = 3
        var range = $@"{Figure}(?:\sto\s{Figure})?";
        yield return $@"(?<!\w)(?<cue>{AnyOf(UnitsByCue.Keys)})\s?{range}(?:{Unit}|{End})";

        // σb 600, σy 340 MPa
        yield return $@"(?<!\w)(?:{Symbol}\s{Figure}(?:,|\sand)\s)+{Symbol}\s{Figure}{Unit}";

        // 1.4, 2.8 and 4.5 mm/s; between 5 and 10 K; over 6 and up to 500 mm
        yield return $@"{Start}(?:{Figure},\s)+{Figure}\s(?:and|or)\s{Figure}{Unit}";
        yield return $@"(?<=(?:[Bb]etween|over)\s){Figure}\sand\s(?:up\sto\s)?{Figure}{Unit}";

        // 40×90×23 mm; 200 to 400 N; +2/+13 µm; 38 °C (31 to 49)
        yield return $"{Start}{Size}{Unit}";
        yield return $@"{Start}{Figure}(?:(?:\sto\s|\sor\s|[/–]){Figure})?{Unit}(?:\s\({Figure}\sto\s{Figure}\))?";

        // Millimetres that go unsaid: ball, 60×110×28; housing 44 H7; a drawing's D 80
        yield return $@"(?<=\b{AnyOf("size-after")},?\s)(?<length>{Size}){End}";
        yield return $@"(?<=\()(?<length>{Size})(?=\sagainst)";
        yield return $@"(?<=housing\s)(?<length>{Figure})(?=\s[A-Z]{{1,2}}[0-9])";
        yield return $@"(?<=^[dDB]\s)(?<length>{Figure})$";

        // 14 MPa, against 12 allowed; 50 mm across, 40 long
        var noUnitOfItsOwn = @"(?=[.,;)]|$|\s(?:allowed|that|needed|required)\b|\s\()";
        yield return $@"(?<=\b{AnyOf("same-unit-after")}\s)(?<follower>{Figure}){noUnitOfItsOwn}";
        yield return $@"{Start}(?<follower>{range})(?=\s{AnyOf("same-unit-before")}\b)";
    }

    private static string AnyOf(string list) => AnyOf(Words.Words(list));

    // The longest comes first, so that N·mm is not read as N·m.
    private static string AnyOf(IEnumerable<string> words) =>
        $"(?:{string.Join('|', words.OrderByDescending(word => word.Length).Select(Regex.Escape))})";

    private static Regex Build(string pattern) => new(pattern, RegexOptions.CultureInvariant);
}
