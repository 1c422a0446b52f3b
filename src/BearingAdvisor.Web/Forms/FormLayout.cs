using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Forms;

/// <summary>Which keys a form shows at once, and how the rest are folded away. The keys, their units and their help are those of the command line.</summary>
internal static class FormLayout
{
    private static readonly Dictionary<string, (string Title, string Lead, string Action, string First)> Kinds = new()
    {
        ["advise"] = (
            "Which bearing?",
            "Give the loads, the speed and the shaft. The answer names the bearing, lubricant, seal and fits.",
            "Advise",
            "radial_load axial_load speed bore required_life"
        ),
        ["check"] = (
            "Will this bearing do?",
            "Name a bearing by its ISO or GOST designation, and give its duty.",
            "Check",
            "designation radial_load axial_load speed required_life"
        ),
        ["equivalents"] = (
            "What can replace it?",
            "Finds the same type and size from other makers and in the other system. With a duty, each is checked.",
            "Find substitutes",
            "designation radial_load axial_load speed required_life"
        ),
        ["plain"] = (
            "Plain bearing",
            "Leave the length and the liner open to have them designed, on a full oil film if one can form.",
            "Work it out",
            "radial_load axial_load speed diameter length lubrication liner_name"
        ),
        ["shaft"] = (
            "Shaft",
            "From gears and torque to a checked shaft with its bearings. With no segments, it gives a first size.",
            "Check the shaft",
            "power torque speed material"
        ),
        ["vibration"] = (
            "Vibration",
            "Looks for a bearing's defect lines in an accelerometer recording. With no recording, it gives their frequencies.",
            "Analyse",
            "designation speed"
        ),
        ["diagnose"] = (
            "Why did it fail?",
            "Tick what you have found. A few questions follow, then the likeliest cause and what to do.",
            "Go on",
            "family observations dismounted"
        ),
    };

    private static readonly (string Title, string Stems)[] Groups =
    [
        (
            "The bearing and its duty",
            "designation liner_name diameter length radial_load axial_load speed required_life"
        ),
        ("Readings", "hours_run usual_temperature vibration_velocity machine_size foundation"),
        (
            "Machine and surroundings",
            "machine operating_temperature environment shock misalignment vertical axial_direction needs reliability"
        ),
        (
            "Choice of bearing",
            "family type maker system in_stock max_outside max_width role split shaft_raceway compare"
        ),
        (
            "Lubrication",
            "lubricant current_grease proven_additives operating_viscosity contamination_factor lubrication"
        ),
        ("Two supports", "a b external_axial span arrangement locating induced_axial_factor"),
        ("Duty cycle or swing", "duty oscillating swing swings_per_minute"),
        (
            "Oil film",
            "full_film fit radial_clearance oil viscosity oil_supply ambient_temperature inlet_temperature cooling_W_K roughness_um start_load hydrostatic_lift"
        ),
        (
            "Pad, centre or pivot",
            "design recess_diameter film feed pump_pressure pump_efficiency cone_angle tip_radius cup_radius cup allowable_contact"
        ),
        (
            "Recording and geometry",
            "sample_rate channel scale rolling_elements element_diameter pitch_diameter contact_angle"
        ),
        ("For the record", "project tag author"),
    ];

    private static readonly Dictionary<string, (string Kind, string Title)> Examples = new()
    {
        ["gearbox"] = ("advise", "Gearbox"),
        ["electric-motor"] = ("advise", "Electric motor"),
        ["worm-gearbox"] = ("advise", "Worm gearbox"),
        ["food-pump"] = ("advise", "Food pump"),
        ["check-fan"] = ("check", "Fan"),
        ["wheel-hub"] = ("check", "Wheel hub"),
        ["plain-winch"] = ("plain", "Greased winch bush"),
        ["pump-journal"] = ("plain", "Pump journal on oil"),
        ["reducer-output-shaft"] = ("shaft", "Reducer shaft"),
        ["worm-shaft"] = ("shaft", "Worm shaft"),
        ["overhung-fan"] = ("shaft", "Overhung fan"),
        ["diagnose-pump"] = ("diagnose", "A pump that flaked"),
    };

    /// <summary>The lists of a shaft that are always shown, and how many of a row's keys are not folded away.</summary>
    public static IReadOnlyDictionary<string, int> ShaftLists { get; } =
        new Dictionary<string, int>
        {
            ["segments"] = 4,
            ["supports"] = 1,
            ["gears"] = 3,
        };

    public static (string Title, string Lead, string Action, string First) Of(string kind) => Kinds[kind];

    /// <summary>The keys that have a control. A described bearing, liner or lubricant goes in as text.</summary>
    public static List<Key> Keys(string kind) =>
        [
            .. Key.OfCase.Where(key =>
                key.About?.Serves(kind == "equivalents" ? Consultations.Check : Wording.Parse<Consultations>(kind))
                    == true
                && key.Name
                    is not ("recording" or "not_seen" or "unknown" or "stations_x_mm" or "section" or "own_lubricant")
                && IsShown(key)
                && !(kind is "diagnose" or "equivalents" && key.Name is "a" or "b")
            ),
        ];

    /// <summary>Of a support, a step, a segment and the like.</summary>
    public static List<Key> PartKeys(Key key) => Key.Of(key.ChoiceType ?? key.Type).FindAll(IsShown);

    public static bool IsPart(Key key) => key.About?.InFileOnly == true;

    public static List<Key> First(string kind) =>
        [.. Kinds[kind].First.Split(' ').Select(stem => Keys(kind).Find(key => key.Stem == stem)).OfType<Key>()];

    public static IEnumerable<(string Title, List<Key> Keys)> Folded(string kind)
    {
        var rest = Keys(kind).Except(First(kind)).Where(key => !ShaftLists.ContainsKey(key.Name)).ToList();
        var groups = Groups
            .Select(group =>
                (
                    group.Title,
                    Keys: group
                        .Stems.Split(' ')
                        .Select(stem => rest.Find(key => key.Stem == stem))
                        .OfType<Key>()
                        .ToList()
                )
            )
            .ToList();
        groups.InsertRange(
            0,
            rest.Where(key => kind == "shaft" && IsPart(key))
                .Select(key => (key.About?.Help ?? "", new List<Key> { key }))
        );

        // A group of one is not worth a fold of its own.
        groups.RemoveAll(group => group.Keys is [] || (group.Keys is [var only] && !IsPart(only)));
        groups.Insert(groups.Count - 1, ("Other", [.. rest.Except(groups.SelectMany(group => group.Keys))]));
        return groups.Where(group => group.Keys.Count > 0);
    }

    public static IEnumerable<(string Name, string Title)> ExamplesOf(string kind) =>
        Examples.Where(example => example.Value.Kind == kind).Select(example => (example.Key, example.Value.Title));

    public static BearingCase Example(string kind, string name) =>
        ExamplesOf(kind).Any(example => example.Name == name)
            ? BearingCase.Parse(Assets.Text(name + ".yaml"))
            : throw new CaseException(
                "example",
                $"there is no example {Spelling.Quote(name)}. Choose one of those on the page."
            );

    private static bool IsShown(Key key) => key.Name is not ("bearing" or "liner");
}
