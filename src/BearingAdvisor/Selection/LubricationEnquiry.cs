using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Reasoning;
using BearingAdvisor.Rolling;
using static BearingAdvisor.Cases.Requirements;

namespace BearingAdvisor.Selection;

/// <summary>The lubrication of one rolling bearing. It is that of a check, under an assumed load if need be.</summary>
internal sealed class LubricationEnquiry(KnowledgeBase known, IConsultant consultant)
{
    private const double NewtonsInKn = 1000;

    public Answer Run(BearingCase given)
    {
        CaseValidator.ValidateKeys(given, Consultations.Lubricate);
        CaseValidator.ValidateOneBearing(given);
        Require(given.FindLoad != true, "find_load", "lubricate does not take it. Remove it, or use check.");
        var bearing = BearingLookup.Identify(known.Catalog, given).Bearing;
        Require(
            bearing.Type != BearingType.SphericalPlain,
            "bearing",
            $"{bearing.Name} is a spherical plain bearing, whose upkeep follows from its load. Use check."
        );

        var isLoadGiven = given.Steps.Any(step => step.RadialLoadN != 0 || step.AxialLoadN != 0);
        var answer = isLoadGiven ? UnderGivenLoad(given) : UnderAssumedLoad(given, bearing);
        return answer with { Kind = AnswerKinds.Lubricate, Input = given };
    }

    private static Results LubricationOf(Results results) =>
        new()
        {
            Family = results.Family,
            Bearing = results.Bearing,
            RatedViscosity = results.RatedViscosity,
            Kappa = results.Kappa,
            FirstFillCm3 = results.FirstFillCm3,
            RelubricationIntervalH = results.RelubricationIntervalH,
            RelubricationG = results.RelubricationG,
            GreaseLifeH = results.GreaseLifeH,
            OilChangeMonths = results.OilChangeMonths,
            Lubrication = results.Lubrication,
            Seals = results.Seals,
        };

    private static BearingCase Loaded(BearingCase given, double loadN, bool isAxial)
    {
        double? radialN = isAxial ? null : loadN;
        double? axialN = isAxial ? loadN : null;
        if (given.Duty is not { } cycle)
        {
            return given with { RadialLoadN = radialN, AxialLoadN = axialN };
        }

        return given with
        {
            Duty = [.. cycle.Select(step => step with { RadialLoadN = radialN ?? 0, AxialLoadN = axialN ?? 0 })],
        };
    }

    // The lubrication is complete without a required life, though a check is not.
    private static Answer WithLifeLeftOpen(Answer answer)
    {
        static bool IsUnmadeLife(Check check) =>
            check is { Id: "life" or "modified-life", Verdict: Verdict.NotChecked };

        if (!answer.Checks.Any(IsUnmadeLife))
        {
            return answer;
        }

        List<Check> checks =
        [
            .. answer.Checks.Select(check => IsUnmadeLife(check) ? check with { Governing = false } : check),
        ];
        return answer with { Checks = checks, Verdict = WorstFault.Of(checks) };
    }

    private Answer UnderGivenLoad(BearingCase given)
    {
        var answer = consultant.Check(given);
        if (answer.Results.RequiredLifeH is null)
        {
            answer = WithLifeLeftOpen(answer);
        }

        return answer with
        {
            Results = LubricationOf(answer.Results) with { Thermal = answer.Results.Thermal },
        };
    }

    private Answer UnderAssumedLoad(BearingCase given, Bearing bearing)
    {
        var ratingN =
            NewtonsInKn * bearing.DynamicRatingKn
            ?? throw new CaseException(
                "bearing",
                "it has no dynamic rating from which to assume a load. Give its C_kN, or radial_load or axial_load."
            );
        var assumption = known.Rules.Run(SelectionStages.AssumedLoad, null, given, bearing);
        var isAxial = assumption.Text(SelectionTopics.AssumedLoadDirection) == "axial";
        var loadN = ratingN * assumption.Settled(SelectionTopics.AssumedLoadShare);
        var lightestN = ratingN * assumption.Settled(SelectionTopics.AssumedLoadLightestShare);

        var answer = consultant.Check(Loaded(given, loadN, isAxial));
        var underLightest =
            answer.Verdict == Verdict.Fail ? consultant.Check(Loaded(given, lightestN, isAxial)) : answer;
        var results = LubricationOf(answer.Results) with { AssumedLoadN = loadN };
        return new UnprovenAnswer(answer with { Results = results }, new(known), assumption).Stripped(underLightest);
    }
}
