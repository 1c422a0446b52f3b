using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>Changes to a shaft, or to one section. No steel is stiffer than another, so a steel is tried only against a lack of strength.</summary>
internal sealed class ShaftCures(Catalog catalog, Answer failed)
{
    private const int MostSteels = 12;
    private static readonly double[] Growths = [5, 10, 15, 20, 30, 40];
    private static readonly double[] FilletShares = [0.03, 0.05, 0.1];

    private readonly BearingCase shaft = failed.Input;

    public IEnumerable<IEnumerable<Proposal>> Kinds => [Fillets(), Hardening(), Steels(), Keys(), Thicker(), Speed()];

    private bool Fails(params string[] ids) =>
        failed.Checks.Any(check => check.Verdict == Verdict.Fail && ids.Contains(check.Id.Split('.')[^1]));

    private IEnumerable<Proposal> Fillets() =>
        !Fails("fatigue")
            ? []
            : FilletShares.Select(share =>
            {
                double? Larger(double? radius, double? diameter) =>
                    Math.Max(radius ?? 0, Math.Round(share * diameter ?? 0, 1));

                // Beside a bearing its chamfer sets the limit, so only the steps that fail grow.
                var weak = failed
                    .Results.Sections?.Where(section =>
                        section.Notch == "fillet"
                        && failed.Checks.Any(check => check.Verdict == Verdict.Fail && check.Value == section.Safety)
                    )
                    .Select(section => section.DiameterMm)
                    .ToList();
                var changed = shaft with
                {
                    Segments = shaft
                        .Segments?.Select(segment =>
                            weak?.Contains(segment.DiameterMm ?? 0) == true
                                ? segment with
                                {
                                    FilletMm = Larger(segment.FilletMm, segment.DiameterMm),
                                }
                                : segment
                        )
                        .ToList(),
                    Section = shaft.Section is { } section
                        ? section with
                        {
                            RadiusMm = Larger(section.RadiusMm, section.DiameterMm),
                        }
                        : null,
                };
                return new Proposal("fillet", changed, _ =>
                    $"Larger fillets, of {Wording.Number(share)}·d, at the steps that fail."
                );
            });

    private IEnumerable<Proposal> Hardening() =>
        Fails("fatigue") && shaft.Hardened != true
            ?
            [
                new("hardening", shaft with { Hardened = true }, _ =>
                    "Rolling, peening or surface hardening of the notches."
                ),
            ]
            : [];

    private IEnumerable<Proposal> Steels() =>
        !Fails("fatigue", "static") || Fails("deflection", "slope", "twist", "critical-speed")
            ? []
            : catalog
                .Steels.Where(steel =>
                    steel.Treatment == "quenched-tempered"
                    && steel.TensileMpa > failed.Results.Steel?.TensileMpa
                    && steel.DMaxMm >= (shaft.Section?.DiameterMm ?? shaft.Segments?.Max(segment => segment.DiameterMm))
                )
                .OrderBy(steel =>
                    steel.Source.StartsWith("DIN", StringComparison.Ordinal)
                    != failed.Results.Steel?.Source.StartsWith("DIN", StringComparison.Ordinal)
                )
                .ThenBy(steel => steel.Class == "alloy")
                .ThenBy(steel => steel.TensileMpa)
                .Take(MostSteels)
                .Select(steel => new Proposal("steel", shaft with { Material = steel.Id, Treatment = null }, _ =>
                    $"A stronger steel: {steel.Gost} ({steel.En ?? steel.Id}), quenched and tempered to {Wording.Number(steel.TensileMpa)} MPa; material {steel.Id}."
                ));

    private IEnumerable<Proposal> Keys() =>
        !Fails("crushing", "shear")
            ? []
            :
            [
                new(
                    "keys",
                    shaft with
                    {
                        Gears = shaft
                            .Gears?.Select(gear => gear with { Keys = Weak(gear.XMm) ? 2 : gear.Keys })
                            .ToList(),
                        Keys = shaft.Keys?.Select(key => key with { Count = Weak(key.XMm) ? 2 : key.Count }).ToList(),
                    },
                    _ => "A second key, opposite each that fails."
                ),
            ];

    private bool Weak(double? x) =>
        failed.Results.Keys?.Any(key =>
            key.XMm == x
            && failed.Checks.Any(check =>
                check.Verdict == Verdict.Fail && (check.Value == key.CrushingMpa || check.Value == key.ShearMpa)
            )
        ) == true;

    // Steps of 5 mm keep a bearing seat a bearing bore; a named bearing would no longer fit, and is chosen anew.
    private IEnumerable<Proposal> Thicker() =>
        Growths.Select(growth => new Proposal(
            "diameter",
            shaft with
            {
                Segments = shaft
                    .Segments?.Select(segment => segment with { DiameterMm = segment.DiameterMm + growth })
                    .ToList(),
                Supports = shaft
                    .Supports?.Select(support => support with { Designation = null, Bearing = null })
                    .ToList(),
                Section = shaft.Section is { } section
                    ? section with
                    {
                        DiameterMm = section.DiameterMm + growth,
                    }
                    : null,
            },
            answer =>
                $"Every diameter {Wording.Number(growth)} mm larger{(answer.Results.Supports?.Select(support => support.Bearing?.Bearing?.Name).OfType<string>().ToList() is [_, ..] names ? $", on {string.Join(" and ", names)}" : "")}."
        ));

    // The torque is held, so that the loads stay as they are.
    private IEnumerable<Proposal> Speed() =>
        Fails("critical-speed")
        && failed.Checks.First(check => check.Id == "critical-speed").Limit is { } band
        && Math.Floor(failed.Results.FirstCriticalRpm * (1 - band) ?? 0) is > 0 and var rpm
            ?
            [
                new("speed", shaft with { SpeedRpm = rpm, PowerKw = shaft.PowerKw * rpm / shaft.SpeedRpm }, _ =>
                    $"A speed of at most {rpm:0} rpm, at the same torque."
                ),
            ]
            : [];
}
