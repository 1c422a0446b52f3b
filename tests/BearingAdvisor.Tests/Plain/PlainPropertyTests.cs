using System.Text.RegularExpressions;
using BearingAdvisor.Reasoning;
using CsCheck;

namespace BearingAdvisor.Tests.Plain;

/// <summary>What must hold for any ordinary duty of a plain bearing.</summary>
public class PlainPropertyTests
{
    private static readonly Lazy<List<Answer>> Picks = new(() =>
        [.. Seeded.Draw(Duties(), 200).Select(Bench.Advisor.Plain)]
    );

    // Each duty again on a liner taken in turn from the catalogue, whether it suits or not.
    private static readonly Lazy<List<Answer>> Named = new(() =>
    {
        var liners = Bench.Advisor.Catalog.Liners;
        var duties = Picks.Value.Select((pick, i) => pick.Input with { LinerName = liners[i % liners.Count].Id });
        return [.. duties.Select(Bench.Advisor.Plain)];
    });

    private static IEnumerable<Answer> Answers => Picks.Value.Concat(Named.Value);

    [Fact]
    public void ThePickedLinerDoesNoWorseWhenNamed() =>
        ForEach(
            Picks.Value,
            pick => pick.Results.Liner is not null,
            pick => Bench.Advisor.Plain(pick.Input with { LinerName = pick.Results.Liner!.Id }).Verdict <= pick.Verdict
        );

    [Fact]
    public void ThePickedOilDoesNoWorseWhenNamed() =>
        ForEach(
            Answers,
            answer => answer.Results.Film is not null,
            answer =>
                Bench.Advisor.Plain(answer.Input with { Oil = answer.Results.Film!.Oil }).Verdict <= answer.Verdict
        );

    // A film that is not shown to form gets no credit, so one that narrowly misses may fail; the answer must say so.
    [Fact]
    public void NothingFailsOnAnAssumedFigureAlone() =>
        ForEach(
            Answers,
            answer => answer.Verdict == Verdict.Fail,
            answer =>
                Bench.Advisor.Plain(WithKindFigures(answer)).Verdict == Verdict.Fail
                || Says(answer, "It may form in cooler oil")
        );

    [Fact]
    public void AMarginalLinerDoesNotBeatACleanOne() =>
        ForEach(
            Picks.Value,
            pick => pick.Verdict == Verdict.Marginal,
            pick => pick.Results.Alternatives!.All(other => other.Verdict != Verdict.Pass)
        );

    [Theory]
    [InlineData("avoid lead alloys", "Литол|mineral oil")]
    [InlineData("made for heat|made for cold", "Литол|mineral oil")]
    [InlineData("grease blocks them|do not hold with grease", "Use .*grease")]
    [InlineData("do not hold dry", "lubricates itself")]
    [InlineData("not known to run in water", "Keep water flowing")]
    [InlineData("oil in its pores", "friction is dry|Литол")]
    public void NoLinePrescribesWhatAnotherForbids(string warning, string prescription) =>
        ForEach(Answers, answer => Says(answer, warning), answer => !Says(answer, prescription));

    [Fact]
    public void NoLeadIsOfferedForFood() =>
        ForEach(
            Picks.Value,
            pick => Says(pick, "food approvals"),
            pick =>
                pick.Results.Alternatives!.Select(other => other.Liner)
                    .Append(pick.Results.Liner)
                    .All(liner => liner?.Leaded != true)
        );

    [Theory]
    [InlineData("length: 50, fr: $", "radial.pv_MPa_m_s")]
    [InlineData("diameter: null, fr: $", "radial.diameter_mm")]
    [InlineData("fr: 0, fa: $", "thrust.p_MPa")]
    [InlineData("length: 50, fit: H7/f7, oil: 68, fr: $", "film.sommerfeld_S")]
    [InlineData("design: hydrostatic-pad, diameter: 100, fa: $", "hydrostatic.pump_pressure_MPa")]
    [InlineData("design: centre, diameter: 2, fa: $", "instrument.friction_moment_Nmm")]
    [InlineData("tip_radius: 1, fa: $", "instrument.contact_stress_MPa")]
    public void ALoadFactorCountsAsTheLoadThatItGives(string keys, string figure)
    {
        Answer Ask(string load) => Bench.Ask("plain", keys.Replace("$", load, StringComparison.Ordinal));
        double Figure(string load) => Ask(load).At("results." + figure)!.Value.GetDouble();
        Assert.Equal(Figure("3000"), Figure("1500, load_factor: 2"));
        Assert.NotEqual(Figure("3000"), Figure("1500"));
    }

    private static void ForEach(IEnumerable<Answer> answers, Func<Answer, bool> applies, Func<Answer, bool> holds)
    {
        var sample = answers.Where(applies).ToList();
        Assert.NotEmpty(sample);
        var breaches = sample.Where(answer => !holds(answer)).Select(answer => answer.At("input")).ToList();
        Assert.True(breaches.Count == 0, string.Join('\n', breaches));
    }

    private static bool Says(Answer answer, string pattern) =>
        answer
            .Reasons.Concat(answer.Notes)
            .Concat(answer.Checks.Select(check => check.Because))
            .Any(line => Regex.IsMatch(line, pattern));

    /// <summary>The case, with each assumed figure given at the kind end of its usual range.</summary>
    private static BearingCase WithKindFigures(Answer answer)
    {
        bool Assumed(string rule) => answer.Trace.Any(step => step.Rule == rule);
        var duty = answer.Input;
        return duty with
        {
            GrooveFactor = Assumed("default.plain-grooves") ? 0.9 : null,
            StartLoadN = duty.DescribesFilm && Assumed("default.film-start") ? 0 : null,
            AmbientTemperatureC = duty.DescribesFilm && Assumed("default.film-ambient") ? 20 : null,
            InletTemperatureC = duty.DescribesFilm && Assumed("default.film-inlet") ? 40 : null,
        };
    }

    private static Gen<BearingCase> Duties() =>
        from diameter in Gen.OneOfConst(12.0, 20, 30, 40, 50, 80, 120)
        from pressure in Gen.OneOfConst(0.2, 0.5, 1, 2, 4, 8)
        from speed in Gen.OneOfConst(0.02, 0.1, 0.3, 1, 3, 6)
        from lengthRatio in Gen.OneOfConst<double?>(null, null, 0.8, 1.2)
        from thrustShare in Gen.OneOfConst<double?>(null, null, null, 0.2)
        from lubrication in Gen.OneOfConst<PlainLubrication?>(
            null,
            null,
            PlainLubrication.Oil,
            PlainLubrication.Grease,
            PlainLubrication.Dry,
            PlainLubrication.Water
        )
        from oil in Gen.OneOfConst<string?>(null, null, "VG 68")
        from temperature in Gen.OneOfConst<double?>(null, null, null, 40, 70, 110)
        from shock in Gen.OneOfConst<Shock?>(null, null, null, Shock.Light, Shock.Moderate, Shock.Heavy)
        from machine in Gen.OneOfConst<Machine?>(null, null, null, Machine.Conveyor)
        from surroundings in Gen.OneOfConst<Surroundings[]?>(
            null,
            null,
            null,
            [Surroundings.Food],
            [Surroundings.Dust],
            [Surroundings.Corrosive]
        )
        select new BearingCase
        {
            DiameterMm = diameter,
            LengthMm = lengthRatio * diameter,
            RadialLoadN = pressure * diameter * diameter,
            AxialLoadN = thrustShare * pressure * diameter * diameter,
            SpeedRpm = Math.Round(60_000 * speed / (Math.PI * diameter)),
            Lubrication = lubrication,
            Oil = lubrication == PlainLubrication.Oil ? oil : null,
            OperatingTemperatureC = temperature,
            Shock = shock,
            Machine = machine,
            Environment = surroundings,
        };
}
