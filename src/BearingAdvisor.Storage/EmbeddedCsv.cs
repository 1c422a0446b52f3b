using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;
using CsvHelper;

namespace BearingAdvisor.Storage;

/// <summary>The files of data/, which are embedded in this assembly.</summary>
internal static class EmbeddedCsv
{
    private static Assembly Holder => typeof(EmbeddedCsv).Assembly;

    /// <summary>Each row by its columns' names. An empty cell is null.</summary>
    /// <param name="name">The file's name without its folder and extension.</param>
    public static IEnumerable<Dictionary<string, string?>> Rows(string name)
    {
        using var stream = Open($"data/{name}.csv");
        using var csv = new CsvParser(new StreamReader(stream), CultureInfo.InvariantCulture);
        csv.Read();
        var columns = csv.Record ?? [];
        while (csv.Read())
        {
            Dictionary<string, string?> row = new(columns.Length);
            for (var i = 0; i < columns.Length; i++)
            {
                var cell = csv[i];
                row.Add(columns[i], string.IsNullOrEmpty(cell) ? null : cell);
            }

            yield return row;
        }
    }

    /// <summary>By file, the SHA-256 of its bytes, which tells years later whether a table is still the same.</summary>
    public static Dictionary<string, string> Digests()
    {
        Dictionary<string, string> digests = [];
        foreach (var resource in Holder.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            using var stream = Open(resource);
            digests[resource] = Convert.ToHexStringLower(SHA256.HashData(stream));
        }

        return digests;
    }

    private static Stream Open(string resource) =>
        Holder.GetManifestResourceStream(resource) ?? throw new FileNotFoundException(resource);
}
