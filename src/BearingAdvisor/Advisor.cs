using BearingAdvisor.Answers;
using BearingAdvisor.Auditing;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Reasoning.HouseRules;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;
using BearingAdvisor.Storage.Audit;

namespace BearingAdvisor;

/// <summary>
/// The expert system. Make one and share it between threads. Bad input or a faulty house rule throws
/// <see cref="CaseException"/>, and a database that cannot be built, read or written throws
/// <see cref="StorageException"/>.
/// </summary>
public sealed partial class Advisor : IDisposable
{
    private readonly string home;
    private readonly Lazy<Catalog> catalog;
    private readonly Lazy<HouseFiles> house;
    private readonly Lazy<KnowledgeBase> known;
    private readonly Lazy<Recorder> recorder;

    /// <param name="home">
    /// The folder for its databases and house rules; else BEARING_ADVISOR_HOME, else the user's application data.
    /// </param>
    public Advisor(string? home = null)
    {
        this.home = home ?? DefaultHome();
        catalog = new(() => new(this.home));
        house = new(() => new(this.home, RuleFolders));
        known = new(() => KnowledgeWith(house.Value));
        Audit = new(this.home);
        recorder = new(() => new(Audit.Store, known.Value, house.Value.Text));
    }

    /// <summary>Whether each consultation goes into the audit log before its answer is returned.</summary>
    public bool Records { get; init; }

    /// <summary>Whether a fail comes with its cures, which takes some dozens of further runs.</summary>
    public bool FindsCures { get; init; } = true;

    /// <summary>Folders of house rules, beside the folder "rules" in the home. They are read once.</summary>
    public IReadOnlyList<string> RuleFolders { get; init; } = [];

    public Catalog Catalog => catalog.Value;

    public AuditLog Audit { get; }

    /// <summary>The rules in force, house rules included.</summary>
    public IReadOnlyList<RuleDescription> Rules => field ??= known.Value.Rules.Describe();

    /// <summary>What a rule may test.</summary>
    public IReadOnlyList<RuleField> RuleFields => FieldList.Of(known.Value);

    internal KnowledgeBase Known => known.Value;

    internal ImportStore Imports => new(home);

    /// <summary>Chooses a bearing for a seat, or the arrangement and both bearings for two supports.</summary>
    public Answer Advise(BearingCase seat) => Consult(AnswerKinds.Advise, seat);

    /// <summary>Passes or fails a rolling bearing, named or described, or the two of a shaft.</summary>
    public Answer Check(BearingCase seat) => Consult(AnswerKinds.Check, seat);

    /// <summary>
    /// Gives a rolling bearing's lubricant and upkeep. With no load, one is assumed, and the answer is never a pass.
    /// </summary>
    public Answer Lubricate(BearingCase seat) => Consult(AnswerKinds.Lubricate, seat);

    /// <summary>Checks or sizes a plain bearing, and picks its liner if none is named.</summary>
    public Answer Plain(BearingCase seat) => Consult(AnswerKinds.Plain, seat);

    /// <summary>
    /// Lists the bearings of the same type and size. With a duty, each is checked, and the verdict is the original's.
    /// </summary>
    public Answer Equivalents(BearingCase seat) => Consult(AnswerKinds.Equivalents, seat);

    /// <summary>
    /// Sizes a shaft from its torque, checks one section, or checks a whole shaft and chooses or checks its bearings.
    /// </summary>
    public Answer Shaft(BearingCase shaft) => Consult(AnswerKinds.Shaft, shaft);

    /// <summary>Ranks the failure modes that account for what was seen, with their causes and cures.</summary>
    /// <param name="recording">The content of a WAV or CSV file, if there is one.</param>
    public Answer Diagnose(BearingCase seat, Stream? recording = null) =>
        Consult(AnswerKinds.Diagnose, seat, recording);

    /// <summary>Gives a bearing's defect frequencies, and looks for them in a recording.</summary>
    /// <param name="recording">The content of a WAV or CSV file, if there is one.</param>
    public Answer Vibration(BearingCase seat, Stream? recording = null) =>
        Consult(AnswerKinds.Vibration, seat, recording);

    /// <summary>Explains a GOST or ISO marking. This decides nothing, and is not recorded.</summary>
    public Answer Decode(string marking) => MarkingExplanation.Of(Catalog, marking);

    /// <summary>Why a bearing, type, liner, lubricant, method or seal was not chosen, or a rule did not fire.</summary>
    public IReadOnlyList<Explanation> WhyNot(Decision decision, string candidate)
    {
        ArgumentNullException.ThrowIfNull(decision);
        return new WhyNotQuestion(decision, candidate, marking => Catalog.Markings.Read(marking)).Answer();
    }

    /// <summary>Decides a recorded case again with today's rules and catalogue. Nothing is recorded.</summary>
    public Replay Replay(Decision decision)
    {
        ArgumentNullException.ThrowIfNull(decision);
        return new Replayer(Known).Against(decision);
    }

    /// <summary>
    /// Which recorded cases get another verdict, bearing, lubricant or seal once these folders join the rules in force.
    /// </summary>
    public Impact Impact(IReadOnlyList<string> proposedFolders, AuditFilter? filter = null)
    {
        var today = new Replayer(Known);
        var proposedFiles = new HouseFiles(home, [.. RuleFolders, .. proposedFolders]);
        var proposed = new Replayer(KnowledgeWith(proposedFiles));
        return today.ImpactOf(proposed, Audit, filter ?? new());
    }

    /// <summary>Looks for faults in the rules in force, and runs the examples that their files carry.</summary>
    public RuleReport CheckRules()
    {
        var perhapsFaulty = new KnowledgeBase(Catalog, RuleBookWith(house.Value));
        return RuleCheck.Run(perhapsFaulty, house.Value.Skipped());
    }

    public void Dispose()
    {
        if (catalog.IsValueCreated)
        {
            Catalog.Close();
        }
    }

    /// <param name="kind">One of <see cref="AnswerKinds"/>.</param>
    internal Answer Consult(string kind, BearingCase seat, Stream? recording = null)
    {
        ArgumentNullException.ThrowIfNull(seat);
        seat = WithHistory(kind, seat);
        var decided = new Consultant(Known).Consult(kind, seat with { RecordingContent = recording }, FindsCures);
        var (answer, draft) = Prepare(decided);
        Commit(draft is null ? [] : [draft]);
        return answer;
    }

    /// <summary>An answer to look at while a case is typed. It has no record, no id and no cures.</summary>
    internal Answer Preview(string kind, BearingCase seat) =>
        new Consultant(Known).Consult(kind, WithHistory(kind, seat), findsCures: false);

    /// <summary>
    /// Gives an answer its id and drafts its record, if records are kept. The id may be shown only after <see
    /// cref="Commit"/>.
    /// </summary>
    internal (Answer Answer, Draft? Draft) Prepare(Answer answer)
    {
        answer = answer with { Id = Records ? Recorder.NewId() : null };
        var draft = Records ? Recorder.Prepare(answer, DateTimeOffset.UtcNow) : null;

        // The evidence holds every candidate's session, which a caller that keeps its answers should not pay for.
        return (answer with { Evidence = Answer.NoEvidence }, draft);
    }

    internal void Commit(IReadOnlyList<Draft> drafts)
    {
        if (drafts.Count > 0)
        {
            recorder.Value.Write(drafts);
        }
    }

    /// <summary>Leaves in its home what a published program brings along.</summary>
    internal void Prebuild()
    {
        var prebuilt = new Prebuilt(home);
        recorder.Value.KeepKnowledgeIn(prebuilt);
        ParsedRules.KeepIn(prebuilt);
    }

    private static RuleBook RuleBookWith(HouseFiles files) => new(Stages.All, Facts.Vocabulary, files.Content);

    internal static string DefaultHome()
    {
        var chosen = Environment.GetEnvironmentVariable("BEARING_ADVISOR_HOME");
        if (!string.IsNullOrEmpty(chosen))
        {
            return chosen;
        }

        var applicationData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return Path.Combine(applicationData, "bearing-advisor");
    }

    private BearingCase WithHistory(string kind, BearingCase seat) =>
        Records && kind == AnswerKinds.Diagnose ? FailureHistory.AddTo(seat, Audit, DateTimeOffset.UtcNow) : seat;

    /// <exception cref="CaseException">A house rule is faulty.</exception>
    private KnowledgeBase KnowledgeWith(HouseFiles files)
    {
        var rules = RuleBookWith(files);
        if (rules.Problems.Count == 0)
        {
            return new(Catalog, rules);
        }

        var first = rules.Problems[0];
        var others = rules.Problems.Count - 1;
        var hint = others > 0 ? $" Run rules check for {others} more." : "";
        throw new CaseException("rules", $"{first.Place}: {first.Message}{hint}");
    }
}
