using BearingAdvisor.Cli.Output;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Cli;

/// <summary>Prepares on another core what the answer and its record will need, while this one reads the case and opens the catalogue.</summary>
internal static class Warmup
{
    public static void Start(bool plain) => _ = Task.Run(() =>
    {
        Stage[] stages = plain ? [Stages.Plain, Stages.OilFilm, Stages.PlainDuty] : [Stages.Rolling, Stages.Screening, Stages.RollingDuty, Stages.Choice, Stages.LubricantScreening, Stages.Lubricant, Stages.Service, Stages.Drawing];
        _ = Array.ConvertAll(stages, stage => stage.Group);

        // These load two native libraries and the JSON writer.
        _ = Packing.Hash(Packing.Prepend([0], Packing.Pack([0]), 1));
        _ = AnswerJson.Write(new Answer { Kind = "", Input = new() { SpeedRpm = 0.5 }, Results = new() });

        // The answer is printed last, when this core would be idle.
        new Page(TextWriter.Null, coloured: false).Table([["first", "last"]]);
    });
}
