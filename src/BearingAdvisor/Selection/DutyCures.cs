using BearingAdvisor.Answers;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Cures that keep the bearing and change what is asked of it, or how it is lubricated.</summary>
internal sealed class DutyCures(Catalog catalog, Answer failed, Func<BearingCase, Answer> consult)
{
    private const double ShortestPlannedLifeH = 1;

    private readonly BearingCase seat = failed.Input;
    private readonly List<Check> faults = [.. failed.Checks.Where(check => check.Verdict == Verdict.Fail)];

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        [Lubricant(), Cleaner(), Load(), Speed(), ShorterLife(), Aligned(), Cooler()];

    // Each try of an advice searches the catalogue, so fewer are made.
    private bool IsAdvice => failed.Kind == AnswerKinds.Advise;

    private IEnumerable<Proposal> Lubricant()
    {
        if (failed.Results.Family == Family.Plain)
        {
            return OilForPlainBearing();
        }

        if (!HasFault("modified-life", "lubricant"))
        {
            return [];
        }

        if (seat.OperatingViscosity is { } viscosity)
        {
            return CureSteps.ViscosityIncreases.Select(factor => WithViscosity(factor * viscosity));
        }

        var others = OtherLubricants().Select(WithLubricant);
        return IsAdvice ? others.Take(CureSteps.LubricantsInAdvice) : others;
    }

    private IEnumerable<Proposal> OilForPlainBearing()
    {
        if (seat.Lubrication is not (null or PlainLubrication.Oil))
        {
            yield return new("lubricant", seat with { Lubrication = PlainLubrication.Oil }, _ =>
                "Lubrication with oil."
            );
        }
    }

    private Proposal WithViscosity(double viscosity)
    {
        var cured = seat with { OperatingViscosity = viscosity };
        return new("lubricant", cured, _ => $"A thicker lubricant, of {Wording.Number(viscosity)} mm²/s when running.");
    }

    /// <summary>Those of the same kind: the same maker's first, and of each maker's the thicker ones first.</summary>
    private IEnumerable<Lubricant> OtherLubricants()
    {
        var shown = failed.Results.B ?? failed.Results;
        var current = shown.Lubrication?.Specification;
        return catalog
            .Lubricants.Where(other => other.Kind == (current?.Kind ?? other.Kind) && other.Viscosity100 is not null)
            .OrderBy(other => other.Maker != current?.Maker)
            .ThenBy(other => other.Viscosity40 <= current?.Viscosity40)
            .ThenBy(other => other.Viscosity40);
    }

    // The lubricant is named in the case, so that the modified life can fail it as it failed the first.
    private Proposal WithLubricant(Lubricant other)
    {
        var cured = seat with { Lubricant = other.Name, OwnLubricant = null, ProvenAdditives = null };
        return new("lubricant", cured, _ =>
            $"Another lubricant: {other.Name}, {Wording.Of(other.Viscosity40)} mm²/s at 40 °C."
        );
    }

    private IEnumerable<Proposal> Cleaner()
    {
        if (!HasFault("modified-life"))
        {
            yield break;
        }

        foreach (var factor in CureSteps.ContaminationFactors.Where(factor => factor > seat.ContaminationFactor))
        {
            var words = $"Better seals or filters, for a contamination factor of {Wording.Number(factor)}.";
            yield return new("cleanliness", seat with { ContaminationFactor = factor }, _ => words);
        }
    }

    private IEnumerable<Proposal> Load()
    {
        var skids = HasFault("minimum-load");
        var bound = skids ? "at least" : "up to";
        foreach (var factor in Nearest(skids ? CureSteps.LoadIncreases : CureSteps.Reductions, WithLoadsTimes))
        {
            var lead = $"Loads of {bound} {Percent(factor)} of those given";
            yield return new("load", WithLoadsTimes(factor), answer => lead + LoadsInWords(answer.Input));
        }
    }

    private string LoadsInWords(BearingCase cured)
    {
        var hasOneLoad = seat is { Duty: null, A: null };
        return hasOneLoad
            ? $": Fr = {Wording.Number(cured.Radial)} N, Fa = {Wording.Number(cured.Axial)} N."
            : ", all alike.";
    }

    private BearingCase WithLoadsTimes(double factor)
    {
        Support? ScaleSupport(Support? support) =>
            support is null ? null : support with { RadialLoadN = support.RadialLoadN * factor };
        DutyStep ScaleStep(DutyStep step) =>
            step with
            {
                RadialLoadN = step.RadialLoadN * factor,
                AxialLoadN = step.AxialLoadN * factor,
            };

        return seat with
        {
            RadialLoadN = seat.RadialLoadN * factor,
            AxialLoadN = seat.AxialLoadN * factor,
            ExternalAxialN = seat.ExternalAxialN * factor,
            A = ScaleSupport(seat.A),
            B = ScaleSupport(seat.B),
            Duty = seat.Duty?.Select(ScaleStep).ToList(),
        };
    }

    private IEnumerable<Proposal> Speed()
    {
        // A shaft that is sized by its power would be another shaft at a lower speed.
        if (seat is { BoreMm: null, PowerKw: not null })
        {
            yield break;
        }

        // The life of a standing bearing is not checked, which is not the same as lasting.
        var rpm = seat.WithPeaks().Rpm;
        var stillTurning = Array.FindAll(CureSteps.Reductions, factor => rpm * factor >= RunningDuty.SlowestTurningRpm);
        foreach (var factor in Nearest(stillTurning, WithSpeedTimes))
        {
            var words = $"A speed of up to {Percent(factor)} of that given: {Wording.Number(factor * rpm)} rpm.";
            yield return new("speed", WithSpeedTimes(factor), _ => words);
        }
    }

    private BearingCase WithSpeedTimes(double factor) =>
        seat with
        {
            SpeedRpm = seat.SpeedRpm * factor,
            SwingsPerMinute = seat.SwingsPerMinute * factor,
            Duty = seat.Duty?.Select(step => step with { SpeedRpm = step.SpeedRpm * factor }).ToList(),
        };

    private IEnumerable<Proposal> ShorterLife()
    {
        var shortestLifeH = Faults("life", "modified-life").Min(check => check.Value);
        if (shortestLifeH >= ShortestPlannedLifeH)
        {
            var hours = TwoDigitsDown(shortestLifeH.Value);
            var words = $"Planned replacement every {Wording.Number(hours)} h.";
            yield return new("life", seat with { RequiredLifeH = hours }, _ => words);
        }
    }

    private IEnumerable<Proposal> Aligned()
    {
        var limitDeg = Faults("misalignment").Min(check => check.Limit);
        if (limitDeg > 0)
        {
            var angle = TwoDigitsDown(limitDeg.Value);
            var words = $"Alignment to within {Wording.Number(angle)}°.";
            yield return new("alignment", seat with { MisalignmentDeg = angle }, _ => words);
        }
    }

    private IEnumerable<Proposal> Cooler()
    {
        var isBalanced =
            seat is { OperatingTemperatureC: null, AmbientTemperatureC: not null }
            && failed.Results.Thermal is not null;
        if (!isBalanced && Faults("temperature", "lubricant-heat").Min(check => check.Limit) is { } limitC)
        {
            var words = $"Cooling to {Wording.Number(limitC)} °C.";
            yield return new("temperature", seat with { OperatingTemperatureC = limitC }, _ => words);
        }
    }

    /// <summary>The factor nearest to 1 at which the case holds, rounded away from 1; none if no step holds.</summary>
    private IEnumerable<double> Nearest(double[] steps, Func<double, BearingCase> scaled)
    {
        bool Holds(double factor) => CureSearch.Holds(consult(scaled(factor)));

        var firstHolding = Array.FindIndex(steps, Holds);
        if (firstHolding < 0)
        {
            yield break;
        }

        var holding = steps[firstHolding];
        var failing = firstHolding == 0 ? 1 : steps[firstHolding - 1];
        var halvings = IsAdvice ? CureSteps.HalvingsInAdvice : CureSteps.Halvings;
        var boundary = Bisection.LastThatHolds(holding, failing, Holds, halvings);
        yield return boundary < 1 ? TwoDigitsDown(boundary) : Math.Ceiling(10 * boundary) / 10;

        // The rounded factor was not tried, so the step that is known to hold stands behind it.
        yield return holding;
    }

    private bool HasFault(params string[] prefixes) => Faults(prefixes).Count > 0;

    /// <summary>The failed checks whose ids start so, on either support.</summary>
    private List<Check> Faults(params string[] prefixes) =>
        faults.FindAll(check =>
        {
            var idWithoutSupport = check.Id.Split('.')[^1];
            return prefixes.Any(prefix => idWithoutSupport.StartsWith(prefix, StringComparison.Ordinal));
        });

    private static double TwoDigitsDown(double value)
    {
        const int DecimalsAboveNoise = 9;
        var secondDigit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return Math.Round(Math.Floor(value / secondDigit) * secondDigit, DecimalsAboveNoise);
    }

    private static string Percent(double factor) => $"{Wording.Number(100 * factor)} %";
}
