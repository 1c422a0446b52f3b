// Usage: Load PORT. 32 clients put 10 000 different cases to a server on this machine, and then look for each answer
// in its audit log.
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;

const int Clients = 32;
const int Advices = 10_000;

using var http = new HttpClient { BaseAddress = new($"http://127.0.0.1:{ushort.Parse(args[0], null)}") };
var milliseconds = new double[Advices];
var ids = new string[Advices];
var clock = Stopwatch.StartNew();
await Parallel.ForAsync(0, Advices, new ParallelOptions { MaxDegreeOfParallelism = Clients }, Ask);
var seconds = clock.Elapsed.TotalSeconds;

var entries = await http.GetFromJsonAsync<JsonElement>($"/api/v1/audit?limit={Advices}");
var recorded = entries.EnumerateArray().Select(entry => entry.GetProperty("id").GetString()).Intersect(ids).Count();
var verification = await http.GetFromJsonAsync<JsonElement>("/api/v1/audit/verify");
var intact = verification.GetProperty("intact").GetBoolean();

Array.Sort(milliseconds);
var median = milliseconds[Advices / 2];
var p99 = milliseconds[Advices * 99 / 100];
Console.Write($"{Advices / seconds:0} a second; median {median:0} ms, p99 {p99:0} ms; ");
Console.WriteLine($"{recorded} on record; chain intact: {intact}");
return recorded == Advices && intact ? 0 : 1;

async ValueTask Ask(int number, CancellationToken cancel)
{
    var start = clock.Elapsed;
    using var reply = await http.PostAsJsonAsync("/api/v1/advise", DrawCase(number), cancel);
    reply.EnsureSuccessStatusCode();
    ids[number] = reply.Headers.Location?.OriginalString.Split('/')[^1] ?? "";
    milliseconds[number] = (clock.Elapsed - start).TotalMilliseconds;
}

static object DrawCase(int seed)
{
    var random = new Random(seed);
    var bore = 5 * random.Next(4, 21);
    var load = Math.Round(Math.Pow(bore, 1.5) * (2 + 18 * random.NextDouble()));
    return new
    {
        bore,
        fr = load,
        fa = Math.Round(0.15 * random.Next(3) * load),
        rpm = random.Next(100, 3000),
    };
}
