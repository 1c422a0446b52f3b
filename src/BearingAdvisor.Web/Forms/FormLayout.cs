using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Web.Forms;

/// <summary>
/// The keys, titles and examples that each form has, whatever is filled in. The keys, their units and their help are
/// those of the command line.
/// </summary>
internal static class FormLayout
{
    public const string LastFold = "For the record, and further keys";

    private static readonly Dictionary<string, FormHead> Kinds = new()
    {
        [AnswerKinds.Advise] = new(
            "Which bearing?",
            "Begin with the machine, and give its duty. The answer names the bearing, lubricant, seal and fits.",
            "Advise",
            Opening: "machine"
        ),
        [AnswerKinds.Check] = new(
            "Will this bearing do?",
            "Name a bearing by its ISO or GOST designation, and give its duty.",
            "Check",
            Opening: "machine"
        ),
        [AnswerKinds.Lubricate] = new(
            "How much grease, and how often?",
            "Name the bearing and give its speed. If you know no load, one is assumed and the life is not checked.",
            "Work it out",
            Opening: "machine"
        ),
        [AnswerKinds.Equivalents] = new(
            "What can replace it?",
            "Finds the same type and size from other makers and in the other system. With a duty, each is checked.",
            "Find substitutes"
        ),
        [AnswerKinds.Plain] = new(
            "Plain bearing",
            "Leave the length and the liner open to have them designed, on a full oil film if one can form.",
            "Work it out",
            Opening: "design"
        ),
        [AnswerKinds.Shaft] = new(
            "Shaft",
            "From gears and torque to a checked shaft with its bearings. With no segments, it gives a first size.",
            "Check the shaft",
            Opening: "machine"
        ),
        [AnswerKinds.Vibration] = new(
            "Vibration",
            "Looks for a bearing's defect lines in an accelerometer recording. "
                + "With no recording, it gives their frequencies.",
            "Analyse"
        ),
        [AnswerKinds.Trend] = new(
            "Trend",
            "Learns a baseline from a table of readings, or from those recorded under a tag, and raises alarms.",
            "Follow the trend"
        ),
        [AnswerKinds.Diagnose] = new(
            "Why did it fail?",
            "Say what happened, or tick what you have found. You get the likeliest cause and what to do.",
            "Go on"
        ),
    };

    private static readonly FormExample[] Examples =
    [
        new(AnswerKinds.Advise, "gearbox", "Gearbox"),
        new(AnswerKinds.Advise, "electric-motor", "Electric motor"),
        new(AnswerKinds.Advise, "worm-gearbox", "Worm gearbox"),
        new(AnswerKinds.Advise, "food-pump", "Food pump"),
        new(AnswerKinds.Check, "check-fan", "Fan"),
        new(AnswerKinds.Check, "wheel-hub", "Wheel hub"),
        new(AnswerKinds.Plain, "plain-winch", "Greased winch bush"),
        new(AnswerKinds.Plain, "pump-journal", "Pump journal on oil"),
        new(AnswerKinds.Shaft, "reducer-output-shaft", "Reducer shaft"),
        new(AnswerKinds.Shaft, "worm-shaft", "Worm shaft"),
        new(AnswerKinds.Shaft, "overhung-fan", "Overhung fan"),
        new(AnswerKinds.Diagnose, "diagnose-pump", "A pump that flaked"),
    ];

    /// <summary>The lists of a shaft that are always shown, and how many of a row's keys are not folded away.</summary>
    public static IReadOnlyDictionary<string, int> ShaftLists { get; } =
        new Dictionary<string, int>
        {
            ["segments"] = 4,
            ["supports"] = 1,
            ["gears"] = 3,
        };

    public static FormHead Of(string kind) => Kinds[kind];

    /// <summary>The keys that have a control. A described bearing, liner or lubricant goes in as text.</summary>
    public static List<Key> Keys(string kind)
    {
        var consultation = Wording.Parse<Consultations>(kind);
        var keys = Key.OfCase.Where(key => HasControl(key) && key.About?.IsOfferedIn(consultation) == true).ToList();
        if (consultation == Consultations.Equivalents)
        {
            // A substitute is sought for one bearing.
            keys.RemoveAll(key => key.Subject == KeySubject.TwoSupports);
        }

        return keys;
    }

    /// <summary>Of a support, a step, a segment and the like.</summary>
    public static List<Key> PartKeys(Key key) => Key.Of(key.ItemType ?? key.Type).FindAll(HasControl);

    public static bool IsPart(Key key) => key.About?.InFileOnly == true;

    /// <summary>The keys that the form shows at once, where they apply.</summary>
    public static List<Key> First(string kind)
    {
        var keys = Keys(kind);
        return [.. Situation.OfForm(kind).First.SelectMany(stem => keys.Where(key => key.Stem == stem))];
    }

    /// <summary>The title of the fold in which a subject's keys are, unless they are brought forward.</summary>
    public static string FoldOf(KeySubject subject) =>
        subject switch
        {
            KeySubject.Record => LastFold,
            KeySubject.Strength => "Steel and strength",
            KeySubject.Signs or KeySubject.Duty or KeySubject.Readings or KeySubject.Machine => "Duty and surroundings",
            KeySubject.TwoSupports or KeySubject.Rotor or KeySubject.Cycle or KeySubject.Shaft =>
                "Duty and surroundings",
            _ => "Bearing and method",
        };

    public static IEnumerable<(string Name, string Title)> ExamplesOf(string kind) =>
        Examples.Where(example => example.Kind == kind).Select(example => (example.Name, example.Title));

    public static BearingCase Example(string kind, string name)
    {
        Requirements.Require(
            ExamplesOf(kind).Any(example => example.Name == name),
            "example",
            $"there is no example {Spelling.Quote(name)}. Choose one of those on the page."
        );
        return BearingCase.Parse(Assets.Text(name + ".yaml"));
    }

    private static bool HasControl(Key key)
    {
        var isDescription = key.Type == typeof(Bearing) || key.Type == typeof(Liner);
        return !isDescription && key.About?.InForms != false;
    }

    /// <param name="Lead">The sentence under the title.</param>
    /// <param name="Action">The words on the button.</param>
    /// <param name="Opening">The key that comes before them all, as it shapes the rest of the form.</param>
    internal sealed record FormHead(string Title, string Lead, string Action, string? Opening = null);

    /// <param name="Name">Its file in examples/, without the extension.</param>
    private sealed record FormExample(string Kind, string Name, string Title);
}
