using System.Globalization;

namespace BearingAdvisor.Cases;

/// <summary>A table of data/ that holds one named list on each row. It is read when first asked for a list.</summary>
internal sealed class ListFile(string name)
{
    public IReadOnlyDictionary<string, string[]> Lists =>
        field ??= EmbeddedTable.Read(name).ToDictionary(row => row[0], row => row[1].Split(", "));

    public string[] Words(string list) => Lists[list];

    public double[] Numbers(string list) =>
        Array.ConvertAll(Words(list), item => double.Parse(item, CultureInfo.InvariantCulture));
}
