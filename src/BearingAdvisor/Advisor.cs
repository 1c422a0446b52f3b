using BearingAdvisor.Advising;
using BearingAdvisor.Arranging;
using BearingAdvisor.Curing;
using BearingAdvisor.Decoding;
using BearingAdvisor.Input;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;
using BearingAdvisor.Substituting;

namespace BearingAdvisor;

/// <summary>
/// The expert system. Make one and share it between threads. Bad input throws <see cref="CaseException"/>,
/// and a catalogue that cannot be built or read throws <see cref="StorageException"/>.
/// </summary>
/// <param name="home">The folder for its database; else BEARING_ADVISOR_HOME, else the user's application data.</param>
public sealed class Advisor(string? home = null) : IDisposable
{
    public Catalog Catalog { get; } = new(home ?? DefaultHome());

    public IReadOnlyList<RuleDescription> Rules => field ??= [.. RuleBase.All.Select(rule => rule.Describe())];

    /// <summary>Whether a fail comes with its cures, which takes some dozens of further runs.</summary>
    public bool FindsCures { get; init; } = true;

    /// <summary>Chooses a bearing for a seat, or the arrangement and both bearings for two supports.</summary>
    public Answer Advise(BearingCase seat) => Consult(seat, Consultations.Advise);

    /// <summary>Passes or fails a rolling bearing, named or described, or the two of a shaft.</summary>
    public Answer Check(BearingCase seat) => Consult(seat, Consultations.Check);

    /// <summary>Checks or sizes a plain bearing, and picks its liner if none is named.</summary>
    public Answer Plain(BearingCase seat) => Consult(seat, Consultations.Plain);

    /// <summary>Lists the bearings of the same type and size. With a duty, each is checked, and the verdict is the original's.</summary>
    public Answer Equivalents(BearingCase seat)
    {
        ArgumentNullException.ThrowIfNull(seat);
        var named = seat with { Designation = null, Bearing = null, Maker = null, System = null } == new BearingCase();
        CaseValidator.ValidateOneBearing(seat);
        return EquivalentSearch.Run(Catalog, seat, named ? null : duty => Decide(duty, Consultations.Check));
    }

    /// <summary>Explains a GOST or ISO marking.</summary>
    public Answer Decode(string marking) => MarkingExplanation.Of(Catalog, marking);

    public void Dispose() => Catalog.Close();

    private Answer Consult(BearingCase seat, Consultations consultation)
    {
        ArgumentNullException.ThrowIfNull(seat);
        var answer = Decide(seat, consultation);
        if (answer.Verdict != Verdict.Fail || !FindsCures)
        {
            return answer;
        }

        // A change may lead to a case that is refused, as a load scaled out of range; that is no cure.
        Answer Again(BearingCase changed, Consultations kind)
        {
            try
            {
                return Decide(changed, kind);
            }
            catch (CaseException)
            {
                return answer;
            }
        }

        var kinds = new PartCures(Catalog, answer, changed => Again(changed, Consultations.Advise)).Kinds.Concat(new DutyCures(Catalog, answer, changed => Again(changed, consultation)).Kinds);
        return answer with { Results = answer.Results with { Cures = CureSearch.Verify(kinds, changed => Again(changed, consultation)) } };
    }

    private Answer Decide(BearingCase given, Consultations consultation)
    {
        CaseValidator.Validate(given, consultation);
        var seat = given.WithPeaks() with
        {
            Maker = given.Maker is null ? null : Spelling.OneOf("maker", given.Maker, Catalog.Makers),
            Lubricant = LubricantFinder.Given(Catalog, given)?.Name,
            CurrentGrease = LubricantFinder.InUse(Catalog, given)?.Name,
        };
        var answer = (consultation, seat) switch
        {
            (Consultations.Plain, _) => PlainDesign.Run("plain", Catalog, seat, RuleBase.Duty.Run(null, seat, Catalog)),
            (_, { A: { } a, B: { } b }) => new TwoSupports(Catalog, seat, a, b, advising: consultation == Consultations.Advise).Decide(),
            (Consultations.Advise, _) => new Advice(Catalog, seat).Give(),
            _ => RollingCheck.Run(Catalog, seat),
        };
        return answer with { Input = given };
    }

    private static string DefaultHome() => Environment.GetEnvironmentVariable("BEARING_ADVISOR_HOME") is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "bearing-advisor");
}
