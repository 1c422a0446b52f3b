using BearingAdvisor.General;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Shafts;

/// <summary>The facts and stages that check a shaft, and each spot on it.</summary>
internal static class ShaftStages
{
    public static Vocabulary Vocabulary { get; } =
        GeneralStages.Vocabulary.With([
            new("rotor_loads", typeof(RotorLoads), "derived", "what a drive and a rotor put on two supports"),
            new("outline", typeof(ShaftOutline), "input", "what a shaft's case holds") { AlwaysHeld = true },
            new("steel", typeof(Steel), "catalogue", "the shaft's steel") { AlwaysHeld = true },
            new("shaft", typeof(BeamFigures), "derived", "the shaft as a whole"),
            new("sprung_shaft", typeof(SprungShaft), "derived", "the shaft once its bearings give way"),
            new("section", typeof(SectionFigures), "solved", "a section of the shaft"),
            new("key", typeof(KeyFigures), "solved", "a parallel key"),
            new("gear", typeof(GearFigures), "solved", "a gear, pulley, sprocket or coupling"),
            new("support", typeof(SupportSeating), "solved", "a support of the shaft, and its bearing"),
        ]);

    public static Stage Duty { get; } =
        new("shaft-duty", before: null, given: [typeof(BearingCase), typeof(ShaftOutline)], read: () =>
            EmbeddedRules.Read(Vocabulary, "shafts/shaft-duty")
        );

    public static Stage Rotor { get; } =
        new("rotor", before: Duty, given: [typeof(GivenRotor)], read: () =>
            [new LoadSupports(), .. EmbeddedRules.Read(Vocabulary, "shafts/rotor")]
        )
        {
            Optional = true,
        };

    public static Stage Steel { get; } =
        new("shaft-steel", before: Duty, given: [typeof(Steel)], read: () =>
            EmbeddedRules.Read(Vocabulary, "shafts/shaft-steel")
        );

    public static Stage Beam { get; } =
        new("shaft", before: Steel, given: [], read: () =>
            [new RateShaft(), new RateOnBearings(), .. EmbeddedRules.Read(Vocabulary, "shafts/shaft")]
        )
        {
            Optional = true,
        };

    public static Stage Spot { get; } =
        new(
            "spot",
            before: Beam,
            given: [typeof(SectionFigures), typeof(KeyFigures), typeof(GearFigures), typeof(SupportSeating)],
            read: () => EmbeddedRules.Read(Vocabulary, "shafts/shaft-spots")
        )
        {
            Optional = true,
        };
}
