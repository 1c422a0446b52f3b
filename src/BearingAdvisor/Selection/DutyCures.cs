using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Selection;

/// <summary>Cures that keep the bearing and change what is asked of it, or how it is lubricated.</summary>
internal sealed class DutyCures(Catalog catalog, Answer failed, Func<BearingCase, Answer> consult)
{
    // Farther off than this, a load or a speed is another machine and no cure.
    private static readonly double[] Lighter = [0.5, 0.25, 0.1, 0.03];
    private static readonly double[] Heavier = [2, 4, 10];

    // The tops of ISO 281's guide values for slight contamination, normal and high cleanliness.
    private static readonly double[] Cleanliness = [0.5, 0.6, 0.8];

    private readonly BearingCase seat = failed.Input;
    private readonly List<Check> faults = [.. failed.Checks.Where(check => check.Verdict == Verdict.Fail)];

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        [Lubricant(), Cleaner(), Load(), Speed(), ShorterLife(), Aligned(), Cooler()];

    private static double TwoDigitsDown(double value) =>
        Math.Pow(10, Math.Floor(Math.Log10(value)) - 1) is var step
            ? Math.Round(Math.Floor(value / step) * step, 9)
            : 0;

    private static string Percent(double factor) => $"{Wording.Number(100 * factor)} %";

    private List<Check> Faults(params string[] ids) =>
        faults.FindAll(check => ids.Any(id => check.Id.Split('.')[^1].StartsWith(id, StringComparison.Ordinal)));

    private IEnumerable<Proposal> Lubricant()
    {
        if (failed.Results.Family == Family.Plain)
        {
            return seat.Lubrication is null or PlainLubrication.Oil
                ? []
                : [new("lubricant", seat with { Lubrication = PlainLubrication.Oil }, _ => "Lubrication with oil.")];
        }

        if (Faults("modified-life", "lubricant") is [])
        {
            return [];
        }

        var shown = failed.Results.B ?? failed.Results;
        if (seat.OperatingViscosity is { } viscosity)
        {
            return Heavier
                .Prepend(1.5)
                .Select(factor => new Proposal("lubricant", seat with { OperatingViscosity = factor * viscosity }, _ =>
                    $"A thicker lubricant, of {Wording.Number(factor * viscosity)} mm²/s when running."
                ));
        }

        // Named, so that the modified life can fail it as it failed the first.
        var now = shown.Lubrication?.Specification;
        return catalog
            .Lubricants.Where(other => other.Kind == (now?.Kind ?? other.Kind) && other.Viscosity100 is not null)
            .OrderBy(other => other.Maker != now?.Maker)
            .ThenBy(other => other.Viscosity40 <= now?.Viscosity40)
            .ThenBy(other => other.Viscosity40)
            .Select(other => new Proposal(
                "lubricant",
                seat with
                {
                    Lubricant = other.Name,
                    OwnLubricant = null,
                    ProvenAdditives = null,
                },
                _ => $"Another lubricant: {other.Name}, {Wording.Of(other.Viscosity40)} mm²/s at 40 °C."
            ))
            .Take(failed.Kind == AnswerKinds.Advise ? 4 : int.MaxValue);
    }

    private IEnumerable<Proposal> Cleaner() =>
        Faults("modified-life") is []
            ? []
            : Cleanliness
                .Where(cleaner => cleaner > seat.ContaminationFactor)
                .Select(cleaner => new Proposal("cleanliness", seat with { ContaminationFactor = cleaner }, _ =>
                    $"Better seals or filters, for a contamination factor of {Wording.Number(cleaner)}."
                ));

    private IEnumerable<Proposal> Load()
    {
        BearingCase Scaled(double factor) =>
            seat with
            {
                RadialLoadN = seat.RadialLoadN * factor,
                AxialLoadN = seat.AxialLoadN * factor,
                ExternalAxialN = seat.ExternalAxialN * factor,
                A = seat.A is { } a ? a with { RadialLoadN = a.RadialLoadN * factor } : null,
                B = seat.B is { } b ? b with { RadialLoadN = b.RadialLoadN * factor } : null,
                Duty = seat
                    .Duty?.Select(step =>
                        step with
                        {
                            RadialLoadN = step.RadialLoadN * factor,
                            AxialLoadN = step.AxialLoadN * factor,
                        }
                    )
                    .ToList(),
            };
        var skids = Faults("minimum-load").Count > 0;
        return Nearest(skids ? Heavier : Lighter, Scaled)
            .Select(factor => new Proposal("load", Scaled(factor), answer =>
                $"Loads of {(skids ? "at least" : "up to")} {Percent(factor)} of those given"
                + (
                    seat is { Duty: null, A: null }
                        ? $": Fr = {Wording.Number(answer.Input.Radial)} N, Fa = {Wording.Number(answer.Input.Axial)} N."
                        : ", all alike."
                )
            ));
    }

    private IEnumerable<Proposal> Speed()
    {
        BearingCase Scaled(double factor) =>
            seat with
            {
                SpeedRpm = seat.SpeedRpm * factor,
                SwingsPerMinute = seat.SwingsPerMinute * factor,
                Duty = seat.Duty?.Select(step => step with { SpeedRpm = step.SpeedRpm * factor }).ToList(),
            };

        // Under 1 rpm life is no longer checked, which is not the same as lasting; and a slower shaft sized by power would be another shaft.
        double[] factors = seat is { BoreMm: null, PowerKw: not null }
            ? []
            : [.. Lighter.Where(factor => seat.WithPeaks().Rpm * factor >= 1)];
        return Nearest(factors, Scaled)
            .Select(factor => new Proposal("speed", Scaled(factor), _ =>
                $"A speed of up to {Percent(factor)} of that given: {Wording.Number(factor * seat.WithPeaks().Rpm)} rpm."
            ));
    }

    private IEnumerable<Proposal> ShorterLife() =>
        Faults("life", "modified-life").Min(check => check.Value) is >= 1 and var life
        && TwoDigitsDown(life) is var hours
            ?
            [
                new("life", seat with { RequiredLifeH = hours }, _ =>
                    $"Planned replacement every {Wording.Number(hours)} h."
                ),
            ]
            : [];

    private IEnumerable<Proposal> Aligned() =>
        Faults("misalignment").Min(check => check.Limit) is > 0 and var limit && TwoDigitsDown(limit) is var angle
            ?
            [
                new("alignment", seat with { MisalignmentDeg = angle }, _ =>
                    $"Alignment to within {Wording.Number(angle)}°."
                ),
            ]
            : [];

    private IEnumerable<Proposal> Cooler() =>
        Faults("temperature", "lubricant-heat").Min(check => check.Limit) is { } limit
            ?
            [
                new("temperature", seat with { OperatingTemperatureC = limit }, _ =>
                    $"Cooling to {Wording.Number(limit)} °C."
                ),
            ]
            : [];

    /// <summary>The factor nearest to 1 at which the case holds, in two digits; none if no step holds.</summary>
    private IEnumerable<double> Nearest(double[] steps, Func<double, BearingCase> scaled)
    {
        bool Holds(double factor) => CureSearch.Holds(consult(scaled(factor)));
        if (Array.FindIndex(steps, Holds) is >= 0 and var found)
        {
            var boundary = Bisection.LastThatHolds(
                steps[found],
                found == 0 ? 1 : steps[found - 1],
                Holds,
                failed.Kind == AnswerKinds.Advise ? 3 : 6
            );
            yield return boundary < 1 ? TwoDigitsDown(boundary) : Math.Ceiling(10 * boundary) / 10;
            yield return steps[found];
        }
    }
}
