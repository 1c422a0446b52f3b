using System.Text.Json.Serialization;
using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;

namespace BearingAdvisor.Plain;

/// <summary>What the user's case says of its plain bearing, for the rules that settle how it is worked out.</summary>
internal sealed record PlainOutline(PlainKind Design, bool FilmDescribed, double? DiameterMm)
{
    /// <summary>What the kind of machine asks of a bearing, where no life is given.</summary>
    public double? MachineLifeH { get; init; }

    /// <summary>The lubrication for which the given liner's limits hold.</summary>
    public string? LinerLubrication { get; init; }

    /// <summary>What to know of a liner that was found by an everyday name.</summary>
    public string? LinerRemark { get; init; }

    /// <summary>The name of the grease that was given as the lubricant.</summary>
    public string? Grease { get; init; }

    public string? Oil { get; init; }

    public string? OilStandard { get; init; }

    [JsonPropertyName("oil_v40_mm2_s")]
    public double? OilViscosity40 { get; init; }

    [JsonPropertyName("oil_v100_mm2_s")]
    public double? OilViscosity100 { get; init; }

    public static PlainOutline Of(KnowledgeBase known, Findings duty, GivenLiner? liner)
    {
        var seat = duty.Fact<BearingCase>();
        var lubricant = LubricantFinder.Given(known.Catalog, seat);
        var oil = LubricantFinder.GivenOil(known.Catalog, seat);
        return new(seat.PlainKind, seat.DescribesFilm, PlainSizes.ShaftMm(duty))
        {
            MachineLifeH = seat is { Machine: not null, RequiredLifeH: null } ? LifeOfMachine(known, duty) : null,
            LinerLubrication = liner?.Points[0].Lubrication,
            LinerRemark = liner?.KnownAs?.Remark,
            Grease = lubricant?.Kind == "grease" ? lubricant.Name : null,
            Oil = oil?.Name,
            OilStandard = oil?.Maker,
            OilViscosity40 = oil?.Viscosity40,
            OilViscosity100 = oil?.Viscosity100,
        };
    }

    // A machine must last as long on either family of bearing, so one set of rules serves both.
    private static double? LifeOfMachine(KnowledgeBase known, Findings duty) =>
        known.Rules.Run(RollingStages.Duty, duty).Number(RollingTopics.RequiredLifeH);
}
