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

    Time("shaft of 10 segments on an opposed pair", () => advisor.Shaft(Shaft(10, 18)));
}

home.Delete(recursive: true);

// Ten diameters. Cut finer, all but the seats of bearings and hub get further steps, each a notch to check.
static BearingCase Shaft(int count, double helix) => new()
{
    PowerKw = 7.5,
    SpeedRpm = 480,
    Segments = [.. new List<int> { 32, 36, 40, 48, 50, 52, 58, 48, 40, 38 }.SelectMany(diameter => Enumerable.Range(0, count / 10)
        .Select(i => new Segment { LengthMm = 500.0 / count, DiameterMm = diameter + (diameter is 40 or 52 ? 0 : i % 2) }))],
    Supports = [new() { XMm = 138 }, new() { XMm = 412 }],
    Gears =
    [
        new() { XMm = 25, Type = GearType.ElasticCoupling, Flow = PowerFlow.In },
        new() { XMm = 275, Type = GearType.Helical, Flow = PowerFlow.Out, PitchDiameterMm = 120, HelixAngleDeg = helix, Hand = Hand.Left, ModuleMm = 3, HubLengthMm = 50 },
    ],
    Disks = [new() { XMm = 275, MassKg = 5 }],
};

static void Time(string name, Func<Answer> consult)
{
    var (clock, answer) = (Stopwatch.StartNew(), consult());
    while (clock.Elapsed.TotalSeconds < 15)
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
