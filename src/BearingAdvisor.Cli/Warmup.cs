using BearingAdvisor.Answers;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Contacts;
using BearingAdvisor.General;
using BearingAdvisor.Lubrication;
using BearingAdvisor.Mountings;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Selection;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor.Cli;

/// <summary>
/// Prepares on another core what the answer and its record will need, while this one reads the case and opens the
/// catalogue. Every result is thrown away: the loading and compiling on the way to it is what is wanted.
/// </summary>
internal static class Warmup
{
    public static void Start(bool plain) => Task.Run(() => Prepare(plain));

    private static void Prepare(bool plain)
    {
        // The smallest stage brings in NRules itself.
        BuildNetworks(GeneralStages.Site);
        if (plain)
        {
            BuildNetworks(PlainStages.Liner, PlainStages.OilFilm, PlainStages.Duty);
        }
        else
        {
            PrepareRolling();
        }

        LoadCompressionAndHashing();
        LoadJsonWriter();

        // The answer is printed last, when this core would be idle.
        string[] row = ["first", "last"];
        new Page(TextWriter.Null, coloured: false).Table([row]);
    }

    // A stage that runs for every candidate needs its whole network. One that runs once builds only the part it meets.
    private static void PrepareRolling()
    {
        ReadRules(GeneralStages.Machine, GeneralStages.Duty, GeneralStages.Seat, RollingStages.Duty);
        BuildNetworks(
            RollingStages.Screening,
            RollingStages.Rating,
            LubricationStages.Screening,
            LubricationStages.Lubricant
        );
        ReadRules(
            LubricationStages.Service,
            MountingStages.Drawing,
            SelectionStages.Choice,
            ContactStages.Inside,
            GeneralStages.UnusedKeys
        );
    }

    private static void ReadRules(params Stage[] stages) => Array.ConvertAll(stages, stage => stage.Group);

    private static void BuildNetworks(params Stage[] stages) => Array.ConvertAll(stages, stage => stage.Group.Whole);

    // Each is a native library.
    private static void LoadCompressionAndHashing() => Packing.Hash(Packing.Pack([0]));

    private static void LoadJsonWriter()
    {
        Answer sample = new()
        {
            Kind = "",
            Input = new() { SpeedRpm = 0.5 },
            Results = new(),
        };
        AnswerJson.Write(sample);
    }
}
