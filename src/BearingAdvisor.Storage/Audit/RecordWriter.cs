using Microsoft.Data.Sqlite;

namespace BearingAdvisor.Storage.Audit;

/// <summary>
/// Adds records to the end of the chain. A few go into contents and marks, a row each, and the many of a list into
/// frames and spans.
/// </summary>
internal sealed class RecordWriter(SqliteConnection database, AuditEntry? last, string knowledge)
{
    private const string CountUses = """
        INSERT INTO terms (text, uses) VALUES (@p0, @p1) ON CONFLICT (text) DO UPDATE SET uses = uses + excluded.uses;
        """;

    public void Add(IReadOnlyList<Draft> drafts)
    {
        foreach (var run in drafts.Chunk(Bundle.MostRecords))
        {
            var firstSeq = (last?.Seq ?? 0) + 1;
            var contents = AddLines(run);
            if (Bundle.IsWorthMaking(run))
            {
                AddBundle(firstSeq, contents, PlacesByTerm(run));
            }
            else
            {
                AddEach(firstSeq, contents, PlacesByTerm(run));
            }
        }
    }

    /// <summary>For each term, a bit for each of the drafts that has it, from the lowest.</summary>
    private static Dictionary<string, long> PlacesByTerm(Draft[] drafts)
    {
        Dictionary<string, long> places = [];
        for (var place = 0; place < drafts.Length; place++)
        {
            foreach (var term in drafts[place].Terms)
            {
                places[term] = places.GetValueOrDefault(term) | 1L << place;
            }
        }

        return places;
    }

    /// <returns>The contents, each linked to the one before.</returns>
    private ReadOnlyMemory<byte>[] AddLines(Draft[] drafts)
    {
        var contents = new ReadOnlyMemory<byte>[drafts.Length];
        List<object?[]> rows = [];
        for (var i = 0; i < drafts.Length; i++)
        {
            var seq = (last?.Seq ?? 0) + 1;
            contents[i] = drafts[i].Linked(seq, last?.Hash, knowledge);
            last = drafts[i].Entry with { Seq = seq, Hash = Packing.Hash(contents[i].Span) };
            rows.Add([
                seq,
                last.Id,
                last.Time,
                last.Kind,
                last.Verdict,
                last.Subject,
                last.Project,
                last.Tag,
                last.Author,
                last.Hash,
            ]);
        }

        database.RunForEach("INSERT INTO decisions VALUES (@p0, @p1, @p2, @p3, @p4, @p5, @p6, @p7, @p8, @p9)", rows);
        return contents;
    }

    private void AddBundle(long firstSeq, ReadOnlyMemory<byte>[] contents, Dictionary<string, long> places)
    {
        database.RunWith("INSERT INTO frames VALUES (@p0, @p1, @p2)", firstSeq, contents.Length, Bundle.Pack(contents));
        AddTerms("INSERT INTO spans SELECT term, @p2, @p3 FROM terms WHERE text = @p0", firstSeq, places);
    }

    private void AddEach(long firstSeq, ReadOnlyMemory<byte>[] contents, Dictionary<string, long> places)
    {
        for (var i = 0; i < contents.Length; i++)
        {
            database.RunWith("INSERT INTO contents VALUES (@p0, @p1)", firstSeq + i, Packing.Pack(contents[i].Span));
        }

        AddTerms(
            """
            WITH RECURSIVE places (place) AS (SELECT 0 UNION ALL SELECT place + 1 FROM places WHERE @p3 >> place > 1)
            INSERT INTO marks SELECT term, @p2 + place FROM terms, places WHERE text = @p0 AND @p3 >> place & 1
            """,
            firstSeq,
            places
        );
    }

    /// <param name="insert">It has the term as @p0, the first record's number as @p2 and the bits as @p3.</param>
    private void AddTerms(string insert, long firstSeq, Dictionary<string, long> places)
    {
        List<object?[]> rows = [];
        foreach (var (term, bits) in places)
        {
            rows.Add([term, long.PopCount(bits), firstSeq, bits]);
        }

        database.RunForEach(CountUses + insert, rows);
    }
}
