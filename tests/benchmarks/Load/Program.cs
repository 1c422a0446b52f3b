// Usage: Load PORT. 32 clients put 10 000 different cases to a server on this machine, and then look for each answer in its audit log.
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;

const int Clients = 32,
    Advices = 10_000;
using var http = new HttpClient { BaseAddress = new($"http://127.0.0.1:{ushort.Parse(args[0], null)}") };
var (times, ids, clock) = (new double[Advices], new string[Advices], Stopwatch.StartNew());
await Parallel.ForAsync(0, Advices, new ParallelOptions { MaxDegreeOfParallelism = Clients }, async (i, cancel) =>
{
    var (random, start) = (new Random(i), clock.Elapsed);
    var bore = 5 * random.Next(4, 21);
    var load = Math.Round(Math.Pow(bore, 1.5) * (2 + 18 * random.NextDouble()));
    using var reply = await http.PostAsJsonAsync(
        "/api/v1/advise",
        new
        {
            bore,
            fr = load,
            fa = Math.Round(0.15 * random.Next(3) * load),
            rpm = random.Next(100, 3000),
        },
        cancel
    );
    (ids[i], times[i]) = (
        reply.EnsureSuccessStatusCode().Headers.Location?.OriginalString.Split('/')[^1] ?? "",
        (clock.Elapsed - start).TotalMilliseconds
    );
});

var seconds = clock.Elapsed.TotalSeconds;
var recorded = (await http.GetFromJsonAsync<JsonElement>($"/api/v1/audit?limit={Advices}"))
    .EnumerateArray()
    .Select(entry => entry.GetProperty("id").GetString())
    .Intersect(ids)
    .Count();
var intact = (await http.GetFromJsonAsync<JsonElement>("/api/v1/audit/verify")).GetProperty("intact").GetBoolean();
Array.Sort(times);
Console.WriteLine(
    $"{Advices / seconds:0} a second; median {times[Advices / 2]:0} ms, p99 {times[Advices * 99 / 100]:0} ms; {recorded} on record; chain intact: {intact}"
);
return recorded == Advices && intact ? 0 : 1;
