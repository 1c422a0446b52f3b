// Usage: dotnet run -c Release --project tests/benchmarks/Warm. Times whole consultations in a warm process, without the audit write.
using System.Diagnostics;
using BearingAdvisor;

var home = Directory.CreateTempSubdirectory();
using (var advisor = new Advisor(home.FullName) { FindsCures = false })
{
    foreach (var count in new[] { 10, 100 })
    {
        Time($"shaft of {count} segments", () => advisor.Shaft(Shaft(count, 8)));
    }

    Time("shaft of 10 segments on an opposed pair", () => advisor.Shaft(Shaft(10, 25)));
}

home.Delete(recursive: true);

// Every segment is a step, and so a notch to check.
static BearingCase Shaft(int count, double helix) => new()
{
    PowerKw = 7.5,
    SpeedRpm = 480,
    Segments = [.. Enumerable.Range(0, count).Select(i => new Segment { LengthMm = 300.0 / count, DiameterMm = 40 + 5 * (i % 2) + (10 * i / count is >= 3 and <= 7 ? 10 : 0) })],
    Supports = [new() { XMm = 73 }, new() { XMm = 259 }],
    Gears =
    [
        new() { XMm = 15, Type = GearType.ElasticCoupling, Flow = PowerFlow.In },
        new() { XMm = 165, Type = GearType.Helical, Flow = PowerFlow.Out, PitchDiameterMm = 120, HelixAngleDeg = helix, Hand = Hand.Left, ModuleMm = 3, HubLengthMm = 60 },
    ],
    Disks = [new() { XMm = 165, MassKg = 5 }],
};

static void Time(string name, Func<Answer> consult)
{
    var (clock, answer) = (Stopwatch.StartNew(), consult());
    while (clock.Elapsed.TotalSeconds < 8)
    {
        consult();
    }

    var times = Enumerable.Range(0, 41).Select(_ =>
    {
        clock.Restart();
        consult();
        return clock.Elapsed.TotalMilliseconds;
    }).Order().ToList();
    Console.WriteLine($"{name}: median {times[20]:0.0} ms; {answer.Verdict}, {answer.Checks.Count} checks, {answer.Results.Arrangement}");
}
