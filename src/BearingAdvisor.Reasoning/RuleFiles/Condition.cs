using System.Globalization;

namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>A field and a test on it. There is no arithmetic and no code, so a rule file can execute nothing.</summary>
/// <param name="Other">The field that it is compared with, if any.</param>
internal sealed record Condition(Field Field, string Text, Func<object?, object?, bool> Test, Field? Other = null)
{
    // 1240.2/4134 is 0.3 to an engineer, whatever its last binary digit.
    private const double Rounding = 1e-12;

    /// <summary>The numbers that pass a comparison or a range.</summary>
    public Interval? Interval { get; private init; }

    /// <summary>The words or numbers that it names, to be among or not among.</summary>
    public string[] Named { get; private init; } = [];

    /// <summary>It looks for its value among the words of the other field.</summary>
    public bool IsMembership { get; private init; }

    public bool IsNumeric => Interval is not null || (Other is not null && !IsMembership);

    public bool HoldsWhenAbsent => Test(null, null);

    public bool Holds(object holder) => Test(Field.ReadFrom(holder), null);

    public bool HoldsAgainst(object holder, object otherHolder) =>
        Test(Field.ReadFrom(holder), Other?.ReadFrom(otherHolder));

    /// <summary>Two rules that write the same test share it, in a network and in a probe.</summary>
    public bool Equals(Condition? other) => Field == other?.Field && Text == other.Text;

    public override int GetHashCode() => HashCode.Combine(Field, Text);

    public static double? NumberIn(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    public static int Compare(double left, double right) =>
        Math.Abs(left - right) <= Rounding * Math.Abs(right) ? 0 : left.CompareTo(right);

    public static Condition Parse(Field field, string text, Vocabulary vocabulary) =>
        text switch
        {
            "absent" => new(field, text, (value, _) => value is null),
            "present" => new(field, text, (value, _) => value is not null),
            ['<' or '>', ..] => Comparison(field, text, vocabulary),
            ['(' or '[', .., ')' or ']'] => Range(field, text),
            _ when text.Split(' ') is ["among", var name] => Among(field, text, vocabulary.Resolve(name), true),
            _ when text.Split(' ') is ["not", "among", var name] => Among(field, text, vocabulary.Resolve(name), false),
            _ when text.StartsWith("not ", StringComparison.Ordinal) => NoneOf(field, text),
            _ => OneOfEach(field, text),
        };

    // As with a comparison, neither form holds while either side is unknown.
    private static Condition Among(Field field, string text, Field list, bool isWanted)
    {
        bool Passes(object? value, object? words)
        {
            if (value is null || words is null)
            {
                return false;
            }

            var isListed = words is string[] many ? many.Contains(value) : words.Equals(value);
            return isListed == isWanted;
        }

        return new(field, text, Passes, list) { IsMembership = true };
    }

    private static Condition NoneOf(Field field, string text)
    {
        var items = new Items(field, text["not ".Length..]);
        return new(field, text, (value, _) => !items.Include(value)) { Named = items.Words };
    }

    private static Condition OneOfEach(Field field, string text)
    {
        var groups = Array.ConvertAll(text.Split(" and "), part => new Items(field, part));
        bool IsInEach(object? value, object? other)
        {
            foreach (var items in groups)
            {
                if (!items.Include(value))
                {
                    return false;
                }
            }

            return true;
        }

        return new(field, text, IsInEach) { Named = [.. groups.SelectMany(items => items.Words)] };
    }

    private static Condition Comparison(Field field, string text, Vocabulary vocabulary)
    {
        var isBelow = text[0] == '<';
        var inclusive = text is [_, '=', ..];
        var operand = text[(inclusive ? 2 : 1)..].Trim();
        if (NumberIn(operand) is not { } bound)
        {
            return new(field, text, Passes, vocabulary.Resolve(operand));
        }

        Interval passing = isBelow
            ? new(double.NegativeInfinity, false, bound, inclusive)
            : new(bound, inclusive, double.PositiveInfinity, false);
        return new(field, text, (value, _) => Passes(value, bound)) { Interval = passing };

        bool Passes(object? value, object? limit)
        {
            if (value is not double left || limit is not double right)
            {
                return false;
            }

            return isBelow ? IsBelow(left, right, inclusive) : IsAbove(left, right, inclusive);
        }
    }

    private static bool IsBelow(double number, double bound, bool inclusive) =>
        inclusive ? Compare(number, bound) <= 0 : Compare(number, bound) < 0;

    private static bool IsAbove(double number, double bound, bool inclusive) =>
        inclusive ? Compare(number, bound) >= 0 : Compare(number, bound) > 0;

    private static Condition Range(Field field, string text)
    {
        var ends = text[1..^1].Split("..");
        if (ends.Length != 2 || NumberIn(ends[0]) is not { } low || NumberIn(ends[1]) is not { } high || low >= high)
        {
            throw new FormatException($"The range {text} should read like (0.3..1.5].");
        }

        var range = new Interval(low, text[0] == '[', high, text[^1] == ']');
        return new(field, text, IsWithin) { Interval = range };

        bool IsWithin(object? value, object? other) =>
            value is double number
            && IsAbove(number, low, range.IncludesLow)
            && IsBelow(number, high, range.IncludesHigh);
    }

    /// <summary>Words or numbers, divided by commas or by "or", one of which a value should be.</summary>
    private sealed class Items
    {
        private readonly string[] spellings;

        public Items(Field tested, string list)
        {
            Words = list.Split([",", " or "], StringSplitOptions.TrimEntries);
            if (tested.FactType is null || tested.IsFlag)
            {
                Words = Array.ConvertAll(Words, Flag.Read);
            }

            // A name may itself hold an "or", and a text that is copied to a topic may be "true".
            spellings = [.. Words.Union(list.Split(',', StringSplitOptions.TrimEntries))];
        }

        public string[] Words { get; }

        private double[] Numbers => field ??= Array.ConvertAll(Words, word => NumberIn(word) ?? double.NaN);

        public bool Include(object? value) =>
            value switch
            {
                string text => spellings.AsSpan().Contains(text),
                double number => Array.IndexOf(Numbers, number) >= 0,
                string[] texts => texts.AsSpan().ContainsAny(spellings),
                _ => false,
            };
    }
}
