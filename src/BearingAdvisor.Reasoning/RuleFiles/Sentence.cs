namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>A reason with {fields} to be filled in.</summary>
internal sealed class Sentence
{
    // Split at the braces, so that plain text stands at even places and the names of fields at odd ones.
    private readonly string[] pieces;

    public Sentence(string text, Vocabulary vocabulary)
    {
        Text = text;
        pieces = text.Split('{', '}');
        if (pieces.Length % 2 == 0)
        {
            throw new FormatException("A brace in because is not closed. Write a value as {duty.speed_rpm}.");
        }

        Fields = [.. pieces.Where((_, i) => i % 2 == 1).Select(vocabulary.Resolve)];
    }

    public string Text { get; }

    public Field[] Fields { get; }

    public string Fill(Findings findings)
    {
        if (Fields.Length == 0)
        {
            return Text;
        }

        string[] filled = [.. pieces];
        for (var i = 0; i < Fields.Length; i++)
        {
            filled[2 * i + 1] = Wording.Of(findings.Read(Fields[i]));
        }

        return string.Concat(filled);
    }
}
