using System.Globalization;
using BearingAdvisor.Storage;
using CsvHelper;

namespace BearingAdvisor.Inference;

/// <summary>A file in data/ that holds one named list on each row. It is read when a list is first asked for.</summary>
internal sealed class ListFile(string fileName)
{
    private readonly Lazy<Dictionary<string, string[]>> lists = new(() => Load($"data/{fileName}"));

    public string[] Words(string list) => lists.Value[list];

    public double[] Numbers(string list) =>
        Array.ConvertAll(Words(list), item => double.Parse(item, CultureInfo.InvariantCulture));

    private static Dictionary<string, string[]> Load(string resource)
    {
        using var stream = typeof(Catalog).Assembly.GetManifestResourceStream(resource)
            ?? throw new FileNotFoundException(resource);
        using var csv = new CsvParser(new StreamReader(stream), CultureInfo.InvariantCulture);
        Dictionary<string, string[]> lists = [];
        csv.Read();
        while (csv.Read())
        {
            lists.Add(csv[0], csv[1].Split(", "));
        }

        return lists;
    }
}
