using BearingAdvisor.Answers;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Selection;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>
/// Finds a better bearing, lubricant, seal or interval, by putting the seat to the advisor again with what the failure
/// has taught.
/// </summary>
/// <param name="design">The checks of the bearing as it is.</param>
internal sealed class Remedies(Findings diagnosis, Answer design, TentativeConsultant consultant, Catalog catalog)
{
    private readonly BearingCase revised = Revise(design.Input, diagnosis);

    public List<Cure> Find()
    {
        var asItIs = Recheck(revised);
        var kinds = BearingChanges(asItIs);
        if (design.Results.Family == Family.Rolling)
        {
            kinds.AddRange(UpkeepChanges(asItIs));
        }

        return CureSearch.Verify(design, kinds, Recheck);
    }

    /// <summary>The case with the duty that the failure has shown it to have.</summary>
    private static BearingCase Revise(BearingCase seat, Findings diagnosis)
    {
        var shown = diagnosis.Topics(DiagnosisTopics.RedesignEnvironmentGroup).Select(SurroundingsOf);
        var environment = (seat.Environment ?? []).Union(shown).ToList();
        var shock = diagnosis.Text(DiagnosisTopics.RedesignShock);
        return seat with
        {
            Environment = environment.Count > 0 ? environment : null,
            Shock = shock is null ? seat.Shock : Wording.Parse<Shock>(shock),
            RequiredLifeH = diagnosis.Number(DiagnosisTopics.RedesignLifeH) ?? seat.RequiredLifeH,
            OperatingTemperatureC = diagnosis.Number(DiagnosisTopics.RedesignTemperatureC)
                ?? seat.OperatingTemperatureC,
        };
    }

    private static Surroundings SurroundingsOf(Topic topic) => Wording.Parse<Surroundings>(topic.Name.Split('.')[^1]);

    private static bool DoubtsLubricant(Check check) =>
        check.Verdict is Verdict.Marginal or Verdict.Fail && check.Id.StartsWith("lubricant", StringComparison.Ordinal);

    private static string DescribeLubricant(string product, Check? doubt, Answer cured)
    {
        var film = cured.Results.Kappa is { } kappa ? $", for a κ of {Wording.Number(kappa)}" : "";
        return $"Clean it out and lubricate with {product}{film}. {doubt?.Because}".TrimEnd();
    }

    private static string DescribeSeal(Answer cured)
    {
        var seal = cured.Results.Seals;
        if (seal?.Choice == "integral")
        {
            return "Its own seals suit these surroundings; "
                + "see that they are whole, and shield them from jets and tools.";
        }

        var kind = Wording.Of(seal?.Choice).Replace('-', ' ');
        var ofMaterial = seal?.Material is { } material ? $" of {material}" : "";
        var guard = seal?.Guard?.Replace("v-", "V-", StringComparison.Ordinal);
        var withGuard = guard is null ? "" : $", with a {guard} outside";
        return $"Seal: {kind}{ofMaterial}{withGuard}. {seal?.Counterface}".TrimEnd();
    }

    private static string DescribeInterval(Answer cured) =>
        cured.Results switch
        {
            { RelubricationG: { } grams, RelubricationIntervalH: { } hours } =>
                $"Regrease with {Wording.Number(Math.Round(grams, 1))} g every {Wording.Number(hours)} h.",
            { OilChangeMonths: { } months } => $"Change the oil every {Wording.Number(months)} months.",
            { GreaseLifeH: { } life } =>
                $"It cannot be regreased; replace it within its grease's mean life of {Wording.Number(life)} h.",
            _ => "Feed it lubricant continuously.",
        };

    private bool IsWanted(string remedy) => diagnosis.List(DiagnosisTopics.Remedies).Contains(remedy);

    private Answer Recheck(BearingCase changed) =>
        design.Kind == AnswerKinds.Plain ? consultant.Plain(changed) : consultant.Check(changed);

    private List<IEnumerable<Proposal>> BearingChanges(Answer asItIs)
    {
        var parts = new PartCures(catalog, asItIs, consultant);
        if (asItIs.Verdict == Verdict.Fail)
        {
            return [.. parts.Kinds];
        }

        return IsWanted("bearing") ? [parts.Stronger()] : [];
    }

    private List<IEnumerable<Proposal>> UpkeepChanges(Answer asItIs)
    {
        var openLubricant = revised with
        {
            Lubricant = null,
            OwnLubricant = null,
            OperatingViscosity = null,
            ProvenAdditives = null,
            CurrentGrease = null,
        };
        return
        [
            IsWanted("lubricant") ? BetterLubricant(asItIs, openLubricant) : [],
            IsWanted("seal") ? [new("seal", openLubricant, DescribeSeal)] : [],
            IsWanted("interval") ? [new("interval", revised, DescribeInterval)] : [],
        ];
    }

    // The user's own lubricant stays, unless a check doubts it, or its film is thin and the advisor's is thicker.
    private IEnumerable<Proposal> BetterLubricant(Answer asItIs, BearingCase openLubricant)
    {
        var advised = Recheck(openLubricant).Results;
        var doubt = asItIs.Checks.FirstOrDefault(DoubtsLubricant);
        var filmIsThin = diagnosis.Number(DiagnosisTopics.WeighThinFilm) is not null;
        var mendsFilm = filmIsThin && advised.Kappa > asItIs.Results.Kappa;
        var ownStays = revised.DescribesLubrication && doubt is null && !mendsFilm;
        if (ownStays || advised.Lubrication?.Product is not { } product || product == revised.Lubricant)
        {
            return [];
        }

        var changed = advised.Kappa is null ? openLubricant : openLubricant with { Lubricant = product };
        return [new("lubricant", changed, cured => DescribeLubricant(product, doubt, cured))];
    }
}
