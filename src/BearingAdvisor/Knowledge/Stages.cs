using BearingAdvisor.Contacts;
using BearingAdvisor.Diagnosis;
using BearingAdvisor.General;
using BearingAdvisor.Joints;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mountings;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Selection;
using BearingAdvisor.Shafts;
using BearingAdvisor.Trends;
using BearingAdvisor.Vibration;

namespace BearingAdvisor.Knowledge;

/// <summary>The stages of all subjects. A house rule that fits several goes in the earliest.</summary>
internal static class Stages
{
    public static IReadOnlyList<Stage> All { get; } =
    [
        GeneralStages.Machine,
        GeneralStages.Site,
        GeneralStages.Duty,
        GeneralStages.Seat,
        RollingStages.Duty,
        RollingStages.Screening,
        RollingStages.Rating,
        RollingStages.Special,
        JointStages.Rating,
        SelectionStages.Choice,
        LubricationStages.Screening,
        LubricationStages.Lubricant,
        LubricationStages.FilmOnly,
        LubricationStages.Service,
        MountingStages.Drawing,
        ContactStages.Inside,
        SelectionStages.Arrangement,
        SelectionStages.Pair,
        SelectionStages.Substitute,
        SelectionStages.AssumedLoad,
        PlainStages.Duty,
        PlainStages.OilFilm,
        PlainStages.Liner,
        PlainStages.Pad,
        PlainStages.Instrument,
        VibrationStages.Signal,
        DiagnosisStages.Signs,
        DiagnosisStages.Mode,
        DiagnosisStages.Ranking,
        ShaftStages.Duty,
        ShaftStages.Rotor,
        ShaftStages.Steel,
        ShaftStages.Beam,
        ShaftStages.Spot,
        TrendStages.Watch,
        GeneralStages.UnusedKeys,
    ];
}
