using nietras.SeparatedValues;

namespace BearingAdvisor.Input;

/// <summary>Reads a duty cycle from CSV: a header of a step's keys, such as "Radial load (kN)", and a row for each step.</summary>
internal static class CycleTable
{
    public static Entry Parse(string text)
    {
        CaseText.RequireShort("duty", text);
        var lines = text.ReplaceLineEndings("\n").Split('\n').Where(line => line.Trim(',', ';', ' ', '\t').Length > 0).ToList();
        if (lines.Count < 2)
        {
            throw new CaseException("duty", "the file holds no steps. Write a header such as share,radial_load_kN,speed_rpm and a row for each step.");
        }

        try
        {
            // A comma may also be a decimal sign or lead a unit, so it divides columns only when nothing else does.
            using var csv = Sep.New("\t;".FirstOrDefault(lines[0].Contains, ',')).Reader(options => options with { Unescape = true }).FromText(string.Join('\n', lines));
            var keys = csv.Header.ColNames.Select(header => string.Join('_', header.Split([' ', ',', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries))).ToList();
            List<object?> steps = [];
            while (csv.MoveNext())
            {
                steps.Add(keys.Select((key, i) => new Entry(key, csv.Current[i].ToString().Trim() is { Length: > 0 } cell ? cell : null)).ToList());
            }

            return new("duty", steps);
        }
        catch (Exception fault) when (fault is InvalidDataException or ArgumentException)
        {
            throw new CaseException("duty", "the rows do not all have the header's columns, or a column is named twice. With decimal commas, divide the columns with semicolons.");
        }
    }
}
