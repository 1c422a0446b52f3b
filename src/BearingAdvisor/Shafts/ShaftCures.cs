using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Changes to a shaft, or to one section, that may mend the checks that it fails.</summary>
internal sealed class ShaftCures(Catalog catalog, Answer failed)
{
    private const string CriticalSpeedCheck = "critical-speed";

    private static readonly ListFile Steps = new("shaft-cure-steps");

    private readonly BearingCase shaft = failed.Input;

    public IEnumerable<IEnumerable<Proposal>> Kinds =>
        [LargerFillets(), Hardening(), StrongerSteels(), SecondKeys(), LargerDiameters(), LowerSpeed()];

    private IEnumerable<Check> Failures => failed.Checks.Where(check => check.Verdict == Verdict.Fail);

    private static double LargerFilletMm(double? radius, double? diameter, double share) =>
        Math.Max(radius ?? 0, Math.Round(share * Guaranteed.Value(diameter), 1));

    private static string DescribeGrowth(double growth, Answer cured)
    {
        var supports = cured.Results.Supports ?? [];
        var names = supports.Select(support => support.Bearing?.Bearing?.Name).OfType<string>().ToList();
        var onBearings = names.Count > 0 ? $", on {string.Join(" and ", names)}" : "";
        return $"Every diameter {Wording.Number(growth)} mm larger{onBearings}.";
    }

    /// <summary>Whether one of the checks fails, on any part of the shaft.</summary>
    private bool Fails(params string[] ids) => Failures.Any(check => ids.Contains(check.Id.Split('.')[^1]));

    private bool FailsWith(double? value) => Failures.Any(check => check.Value == value);

    private IEnumerable<Proposal> LargerFillets() =>
        Fails("fatigue") ? Steps.Numbers("fillet_shares").Select(WithFillets) : [];

    // Beside a bearing its chamfer sets the limit, so only the fillets that fail grow.
    private Proposal WithFillets(double share)
    {
        var weak = (failed.Results.Sections ?? []).Where(step => step.Notch == "fillet" && FailsWith(step.Safety));
        Segment Eased(Segment segment) =>
            weak.Any(step => step.DiameterMm == segment.DiameterMm)
                ? segment with
                {
                    FilletMm = LargerFilletMm(segment.FilletMm, segment.DiameterMm, share),
                }
                : segment;

        var changed = shaft with { Segments = shaft.Segments?.Select(Eased).ToList() };
        if (shaft.Section is { } section)
        {
            var radius = LargerFilletMm(section.RadiusMm, section.DiameterMm, share);
            changed = changed with { Section = section with { RadiusMm = radius } };
        }

        return new("fillet", changed, _ => $"Larger fillets, of {Wording.Number(share)}·d, at the steps that fail.");
    }

    private IEnumerable<Proposal> Hardening()
    {
        if (!Fails("fatigue") || shaft.Hardened == true)
        {
            return [];
        }

        var changed = shaft with { Hardened = true };
        return [new("hardening", changed, _ => "Rolling, peening or surface hardening of the notches.")];
    }

    // No steel is stiffer than another, so a steel is tried only against a lack of strength.
    private IEnumerable<Proposal> StrongerSteels()
    {
        var lacksStiffness = Fails("deflection", "slope", "twist", CriticalSpeedCheck);
        if (!Fails("fatigue", "static") || lacksStiffness || failed.Results.Steel is not { } present)
        {
            return [];
        }

        var thickest = shaft.Section?.DiameterMm ?? shaft.Segments?.Max(segment => segment.DiameterMm);
        var stronger = catalog.Steels.Where(steel =>
            steel.Treatment == "quenched-tempered" && steel.TensileMpa > present.TensileMpa && steel.DMaxMm >= thickest
        );

        // A steel of the same standard comes first, and a carbon steel before an alloy.
        return stronger
            .OrderBy(steel => SteelFinder.IsDin(steel) != SteelFinder.IsDin(present))
            .ThenBy(steel => steel.Class == "alloy")
            .ThenBy(steel => steel.TensileMpa)
            .Take((int)Steps.Numbers("most_steels")[0])
            .Select(WithSteel);
    }

    private Proposal WithSteel(Steel steel)
    {
        var change =
            $"A stronger steel: {steel.Gost} ({steel.En ?? steel.Id}), "
            + $"quenched and tempered to {Wording.Number(steel.TensileMpa)} MPa; material {steel.Id}.";
        return new("steel", shaft with { Material = steel.Id, Treatment = null }, _ => change);
    }

    private IEnumerable<Proposal> SecondKeys()
    {
        if (!Fails("crushing", "shear"))
        {
            return [];
        }

        var changed = shaft with
        {
            Gears = shaft.Gears?.Select(gear => KeyFailsAt(gear.XMm) ? gear with { Keys = 2 } : gear).ToList(),
            Keys = shaft.Keys?.Select(key => KeyFailsAt(key.XMm) ? key with { Count = 2 } : key).ToList(),
        };
        return [new("keys", changed, _ => "A second key, opposite each that fails.")];
    }

    private bool KeyFailsAt(double? x) =>
        (failed.Results.Keys ?? []).Any(key => key.XMm == x && (FailsWith(key.CrushingMpa) || FailsWith(key.ShearMpa)));

    private IEnumerable<Proposal> LargerDiameters() => Steps.Numbers("diameter_growths_mm").Select(GrownBy);

    // Steps of 5 mm keep a bearing seat a bearing bore. A named bearing would no longer fit, and is chosen anew.
    private Proposal GrownBy(double growth)
    {
        var segments = shaft.Segments?.Select(segment => segment with { DiameterMm = segment.DiameterMm + growth });
        var supports = shaft.Supports?.Select(support => support with { Designation = null, Bearing = null });
        var changed = shaft with { Segments = segments?.ToList(), Supports = supports?.ToList() };
        if (shaft.Section is { } section)
        {
            changed = changed with { Section = section with { DiameterMm = section.DiameterMm + growth } };
        }

        return new("diameter", changed, cured => DescribeGrowth(growth, cured));
    }

    // The torque is held, so that the loads stay as they are.
    private IEnumerable<Proposal> LowerSpeed()
    {
        if (!Fails(CriticalSpeedCheck) || failed.Results.FirstCriticalRpm is not { } critical)
        {
            return [];
        }

        var band = failed.Checks.First(check => check.Id == CriticalSpeedCheck).Limit;
        var rpm = band is null ? 0 : Math.Floor(critical * (1 - band.Value));
        if (rpm <= 0)
        {
            return [];
        }

        var changed = shaft with { SpeedRpm = rpm, PowerKw = shaft.PowerKw * rpm / shaft.SpeedRpm };
        return [new("speed", changed, _ => $"A speed of at most {rpm:0} rpm, at the same torque.")];
    }
}
