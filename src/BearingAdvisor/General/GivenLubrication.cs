using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.General;

/// <summary>What the user says of the lubrication. Whatever is null was left for the rules to assume.</summary>
/// <param name="Name">Of a lubricant in the catalogue, or an SAE grade.</param>
/// <param name="Described">A lubricant that is given by its own figures.</param>
/// <param name="CurrentGrease">The name of the grease that is in the bearing now.</param>
internal sealed record GivenLubrication(
    string? Name,
    Lubricant? Described,
    string? CurrentGrease,
    double? OperatingViscosity,
    double? OperatingTemperatureC,
    double? ContaminationFactor,
    bool HasProvenAdditives
)
{
    public static GivenLubrication Of(Findings findings) => Of(findings.Fact<BearingCase>());

    public static GivenLubrication Of(BearingCase seat) =>
        new(
            Name: seat.Lubricant,
            Described: seat.OwnLubricant,
            CurrentGrease: seat.CurrentGrease,
            OperatingViscosity: seat.OperatingViscosity,
            OperatingTemperatureC: seat.OperatingTemperatureC,
            ContaminationFactor: seat.ContaminationFactor,
            HasProvenAdditives: seat.ProvenAdditives == true
        );
}
