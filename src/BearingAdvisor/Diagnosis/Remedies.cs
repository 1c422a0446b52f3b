using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Selection;

namespace BearingAdvisor.Diagnosis;

/// <summary>A better bearing, lubricant, seal or interval: the seat is put to the advisor again with what the failure has taught.</summary>
/// <param name="design">The checks of the bearing as it is.</param>
internal sealed class Remedies(
    Findings diagnosis,
    Answer design,
    TentativeConsultant consultant,
    Storage.Catalog catalog
)
{
    private readonly BearingCase taught = design.Input with
    {
        Environment = (design.Input.Environment ?? [])
            .Union(
                diagnosis
                    .Topics(DiagnosisTopics.RedesignEnvironmentGroup)
                    .Select(topic => Wording.Parse<Surroundings>(topic.Name.Split('.')[^1]))
            )
            .ToList()
            is [_, ..] all
            ? all
            : null,
        Shock = diagnosis.Text(DiagnosisTopics.RedesignShock) is { } shock
            ? Wording.Parse<Shock>(shock)
            : design.Input.Shock,
        RequiredLifeH = diagnosis.Number(DiagnosisTopics.RedesignLifeH) ?? design.Input.RequiredLifeH,
        OperatingTemperatureC = diagnosis.Number(DiagnosisTopics.RedesignTemperatureC)
            ?? design.Input.OperatingTemperatureC,
    };

    public List<Cure> Find()
    {
        var wanted = diagnosis.List(DiagnosisTopics.Remedies);
        Answer Again(BearingCase changed) =>
            design.Kind == AnswerKinds.Plain ? consultant.Plain(changed) : consultant.Check(changed);
        var asItIs = Again(taught);
        var parts = new PartCures(catalog, asItIs, consultant);
        List<IEnumerable<Proposal>> kinds =
            asItIs.Verdict == Verdict.Fail ? [.. parts.Kinds]
            : wanted.Contains("bearing") ? [parts.Stronger()]
            : [];
        if (design.Results.Family == Family.Rolling)
        {
            var open = taught with
            {
                Lubricant = null,
                OwnLubricant = null,
                OperatingViscosity = null,
                ProvenAdditives = null,
                CurrentGrease = null,
            };
            kinds.AddRange([
                wanted.Contains("lubricant") ? Lubricant(asItIs, Again(open).Results, open) : [],
                wanted.Contains("seal") ? Seal(open) : [],
                wanted.Contains("interval") ? Interval() : [],
            ]);
        }

        return CureSearch.Verify(design, kinds, Again);
    }

    private static string Upkeep(Results results) =>
        results switch
        {
            { RelubricationG: { } grams, RelubricationIntervalH: { } hours } =>
                $"Regrease with {Wording.Number(Math.Round(grams, 1))} g every {Wording.Number(hours)} h.",
            { OilChangeMonths: { } months } => $"Change the oil every {Wording.Number(months)} months.",
            { GreaseLifeH: { } life } =>
                $"It cannot be regreased; replace it within its grease's mean life of {Wording.Number(life)} h.",
            _ => "Feed it lubricant continuously.",
        };

    // The user's own lubricant stays unless a check doubts it, or the advisor's gives a better film where it gives none.
    private IEnumerable<Proposal> Lubricant(Answer asItIs, Results advised, BearingCase open)
    {
        var doubt = asItIs.Checks.FirstOrDefault(check =>
            check.Verdict is Verdict.Marginal or Verdict.Fail
            && check.Id.StartsWith("lubricant", StringComparison.Ordinal)
        );
        var better =
            !taught.DescribesLubrication
            || doubt is not null
            || (diagnosis.Number(DiagnosisTopics.WeighThinFilm) is not null && advised.Kappa > asItIs.Results.Kappa);
        return better && advised.Lubrication?.Product is { } product && product != taught.Lubricant
            ?
            [
                new("lubricant", advised.Kappa is null ? open : open with { Lubricant = product }, answer =>
                    $"Clean it out and lubricate with {product}{(answer.Results.Kappa is { } kappa ? $", for a κ of {Wording.Number(kappa)}" : "")}. {doubt?.Because}".TrimEnd()
                ),
            ]
            : [];
    }

    private static IEnumerable<Proposal> Seal(BearingCase open) =>
        [new("seal", open, answer => answer.Results.Seals switch
                {
                    { Choice: "integral" } =>
                        "Its own seals suit these surroundings; see that they are whole, and shield them from jets and tools.",
                    var seal =>
                        $"Seal: {Wording.Of(seal?.Choice).Replace('-', ' ')}{(seal?.Material is { } material ? $" of {material}" : "")}{(seal?.Guard is { } guard ? $", with a {guard.Replace("v-", "V-", StringComparison.Ordinal)} outside" : "")}. {seal?.Counterface}".TrimEnd(),
                })];

    private IEnumerable<Proposal> Interval() => [new("interval", taught, answer => Upkeep(answer.Results))];
}
