namespace BearingAdvisor.Cases;

/// <summary>Each throws a <see cref="CaseException"/> that names the field, the value and the cure.</summary>
internal static class Requirements
{
    private const double SmallestFigure = 1e-6;
    private const double LargestFigure = 1e7;
    private const double AbsoluteZeroC = -273;

    /// <summary>Checks each key of a part or a description: that it is there if required, and in its range.</summary>
    public static void RequireFigures(object described, string path)
    {
        foreach (var key in Key.Of(described.GetType()))
        {
            var value = key.In(described);
            var isMissing = key.About?.Required == true && value is null;
            Require(!isMissing, path + key.Stem, "it is missing. Give it.");
            var least = key.About?.Min ?? LeastOfUndeclared(key);
            RequireInRange(path + key.Name, value, least, key.About?.Max ?? LargestFigure);
        }
    }

    public static void RequireInRange(string field, object? value, double least, double most)
    {
        switch (value)
        {
            case string text:
                Spelling.RequireShort(field, text, Spelling.LongestFor(field));
                break;
            case double number:
                RequireBetween(field, number, least, most);
                break;
            case int count:
                RequireBetween(field, count, least, most);
                break;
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

    private static void RequireBetween(string field, double number, double least, double most)
    {
        // Written so that NaN is out of range.
        var isInRange = number >= least && number <= most;
        if (!isInRange)
        {
            OutOfRange range = new(number, least, most);
            throw new CaseException(field, range.Problem()) { Range = range };
        }

        if (number != 0 && Math.Abs(number) < SmallestFigure)
        {
            throw new CaseException(
                field,
                FormattableString.Invariant($"{number:G6} is too small to mean anything. Give 0.")
            );
        }
    }

    // The figures of a described bearing, liner or lubricant declare no range, and nearly all are positive.
    private static double LeastOfUndeclared(Key key)
    {
        if (key.Name.EndsWith("_C", StringComparison.Ordinal))
        {
            return AbsoluteZeroC;
        }

        return key.Name == "contact_angle_deg" ? 0 : SmallestFigure;
    }
}
