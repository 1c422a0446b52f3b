using BearingAdvisor.Answers;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mountings;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Selection;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Cli;

/// <summary>Prepares on another core what the answer and its record will need, while this one reads the case and opens the catalogue.</summary>
internal static class Warmup
{
    public static void Start(bool plain) =>
        _ = Task.Run(() =>
        {
            Stage[] stages = plain
                ? [PlainStages.Liner, PlainStages.OilFilm, PlainStages.Duty]
                :
                [
                    RollingStages.Rating,
                    RollingStages.Screening,
                    RollingStages.Duty,
                    SelectionStages.Choice,
                    LubricationStages.Screening,
                    LubricationStages.Lubricant,
                    LubricationStages.Service,
                    MountingStages.Drawing,
                ];
            _ = Array.ConvertAll(stages, stage => stage.Group);

            // These load two native libraries and the JSON writer.
            _ = Packing.Hash(Packing.Prepend([0], Packing.Pack([0]), 1));
            _ = AnswerJson.Write(
                new Answer
                {
                    Kind = "",
                    Input = new() { SpeedRpm = 0.5 },
                    Results = new(),
                }
            );

            // The answer is printed last, when this core would be idle.
            new Page(TextWriter.Null, coloured: false).Table([
                ["first", "last"],
            ]);
        });
}
