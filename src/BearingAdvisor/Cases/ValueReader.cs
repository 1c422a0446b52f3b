namespace BearingAdvisor.Cases;

/// <summary>Reads a typed text as the value of a key: a number, a choice, yes or no, or a list of words.</summary>
internal static class ValueReader
{
    public static object Read(Key key, Unit? unit, string field, string text, DecimalSign? sign)
    {
        var isListOfPhrases = key.ItemType == typeof(string);
        if (isListOfPhrases)
        {
            return text.Split([',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        }

        Spelling.RequireShort(field, text, Spelling.LongestFor(key.Name));
        Requirements.Require(!string.IsNullOrWhiteSpace(text), field, "it has no value. Give one, or remove the key.");
        if (key.Type.IsEnum)
        {
            return ReadChoice(key, field, text);
        }

        return Type.GetTypeCode(key.Type) switch
        {
            TypeCode.String => text.Trim(),
            TypeCode.Boolean => Spelling.IsYes(field, text),
            TypeCode.Double => Quantity.Parse(field, text, key.Dimension, unit, sign),
            TypeCode.Int32 => ReadWholeNumber(field, text),
            _ => ReadChoices(key, field, text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)),
        };
    }

    public static Array ReadChoices(Key key, string field, string[] texts)
    {
        var choices = Array.CreateInstance(key.ItemType ?? key.Type, texts.Length);
        for (var i = 0; i < texts.Length; i++)
        {
            choices.SetValue(ReadChoice(key, field, texts[i]), i);
        }

        return choices;
    }

    private static object ReadChoice(Key key, string field, string text)
    {
        var choice = Spelling.OneOf(field, text, key.Choices);
        var member = choice.Replace("-", "", StringComparison.Ordinal);
        return Enum.Parse(key.ItemType ?? key.Type, member, ignoreCase: true);
    }

    private static int ReadWholeNumber(string field, string text) =>
        int.TryParse(text, out var number)
            ? number
            : throw new CaseException(field, $"{Spelling.Quote(text)} is not a whole number. Write one such as 2.");
}
