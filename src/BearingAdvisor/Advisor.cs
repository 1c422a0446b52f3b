using BearingAdvisor.Advising;
using BearingAdvisor.Decoding;
using BearingAdvisor.Input;
using BearingAdvisor.Lubricating;
using BearingAdvisor.Plain;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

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

    /// <summary>Chooses a bearing for a seat.</summary>
    public Answer Advise(BearingCase seat) => Consult(seat, Consultations.Advise, valid => new Advice(Catalog, valid).Give());

    /// <summary>Passes or fails a rolling bearing, named or described, or an opposed pair.</summary>
    public Answer Check(BearingCase seat) =>
        Consult(seat, Consultations.Check, valid => valid is { A: { } a, B: { } b } ? PairCheck.Run(Catalog, valid, a, b) : RollingCheck.Run(Catalog, valid));

    /// <summary>Checks or sizes a plain bearing, and picks its liner if none is named.</summary>
    public Answer Plain(BearingCase seat) =>
        Consult(seat, Consultations.Plain, valid => PlainDesign.Run("plain", Catalog, valid, RuleBase.Duty.Run(null, valid, Catalog)));

    /// <summary>Explains a GOST or ISO marking.</summary>
    public Answer Decode(string marking) => MarkingExplanation.Of(Catalog, marking);

    public void Dispose() => Catalog.Close();

    private Answer Consult(BearingCase seat, Consultations consultation, Func<BearingCase, Answer> decide)
    {
        ArgumentNullException.ThrowIfNull(seat);
        CaseValidator.Validate(seat, consultation);
        var maker = seat.Maker is null ? null : Spelling.OneOf("maker", seat.Maker, Catalog.Makers);
        var lubricant = seat.Lubricant is null ? null : LubricantChoice.Find(Catalog, seat.Lubricant).Name;
        return decide(seat.WithPeaks() with { Maker = maker, Lubricant = lubricant }) with { Input = seat };
    }

    private static string DefaultHome() => Environment.GetEnvironmentVariable("BEARING_ADVISOR_HOME") is { Length: > 0 } chosen
        ? chosen
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "bearing-advisor");
}
