using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Cases;

/// <summary>Each throws a <see cref="CaseException"/> that names the field, the value and the cure.</summary>
internal static class Requirements
{
    private const double SmallestFigure = 1e-6;

    public static void RequireFigures(object described, string path)
    {
        foreach (var key in Key.Of(described.GetType()))
        {
            Require(
                key.About?.Required != true || key.In(described) is not null,
                path + key.Stem,
                "it is missing. Give it."
            );
            var least =
                key.Name.EndsWith("_C", StringComparison.Ordinal) ? -273
                : key.Name == "contact_angle_deg" ? 0
                : SmallestFigure;
            RequireInRange(path + key.Name, key.In(described), key.About?.Min ?? least, key.About?.Max ?? 1e7);
        }
    }

    public static void RequireInRange(string field, object? value, double least, double most)
    {
        if (value is string text)
        {
            Spelling.RequireShort(field, text, field == "recording" ? Spelling.LongestPath : Spelling.LongestText);
        }
        else if (
            (value as double? ?? value as int?) is { } number
            && !(number >= least && number <= most && (number == 0 || Math.Abs(number) >= SmallestFigure))
        )
        {
            throw new CaseException(
                field,
                number >= least && number <= most
                    ? FormattableString.Invariant($"{number:G6} is too small to mean anything. Give 0.")
                    : FormattableString.Invariant(
                        $"{number:G6} is out of range. Give a value from {Wording.Number(least)} to {Wording.Number(most)}."
                    )
            );
        }
    }

    public static void RequireAmong(string field, string? value, params string[] choices) =>
        Require(
            value is null || choices.Contains(value),
            field,
            $"\"{value}\" is not known. Choose from {string.Join(", ", choices)}."
        );

    public static void Require(bool holds, string field, string problem)
    {
        if (!holds)
        {
            throw new CaseException(field, problem);
        }
    }
}
