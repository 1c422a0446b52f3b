using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>Picks a shaft's bearings, moves the supports to their load centres, and solves the shaft again.</summary>
/// <param name="places">Where the shaft needs nodes.</param>
internal sealed class ShaftBearings(
    GivenShaft shaft,
    IReadOnlyList<double> places,
    Findings rules,
    IConsultant consultant
)
{
    private const int MostRounds = 3;

    private readonly SupportLayout layout = new(shaft.Supports);

    public SupportedShaft Settle()
    {
        var state = Solve(picked: null);
        var anyIsNamed = shaft.Supports.Any(support => support.NamesItsBearing());
        Requirements.Require(
            !anyIsNamed || rules.Holds(ShaftTopics.IsFatigueLoaded),
            "supports",
            "a fixed axle does not turn in its supports. Remove their bearings, "
                + "and check those of its wheel with check."
        );
        if (!rules.Holds(ShaftTopics.BearingsWanted) || (!anyIsNamed && state.IsUnloaded))
        {
            return new(state, [], [], null);
        }

        // The arrangement says which support takes the thrust, even where no load centre shifts.
        var picked = Pick(state);
        var rolesAlone = picked with
        {
            Bearings = [.. picked.Bearings.Select(seat => new Results { Role = seat.Role })],
        };
        return OnLoadCentres(picked with { State = Solve(rolesAlone) });
    }

    // A pick that fails on its own load centres gives way to one for those higher loads.
    private SupportedShaft OnLoadCentres(SupportedShaft picked)
    {
        for (var round = 1; layout.LoadCentresShift(picked) && picked.HasEveryBearing; round++)
        {
            var confirmed = Consult(Solve(picked), picked);
            var allAreGiven = picked.Answers.All(answer => answer.Kind == AnswerKinds.Check);
            var noneFails = confirmed.Answers.All(answer => answer.Verdict != Verdict.Fail);
            if (allAreGiven || noneFails || round == MostRounds)
            {
                return confirmed with { Answers = [.. confirmed.Answers.Zip(picked.Answers, ShaftAnswers.Confirmed)] };
            }

            picked = Pick(confirmed.State);
            if (!layout.LoadCentresShift(picked))
            {
                return Pick(Solve(picked));
            }
        }

        return picked;
    }

    private SupportedShaft Pick(ShaftState state) => Consult(state, picked: null);

    private SupportedShaft Consult(ShaftState state, SupportedShaft? picked) =>
        new BearingEnquiry(state, picked, rules, consultant).Run();

    private ShaftState Solve(SupportedShaft? picked)
    {
        var model = new ShaftModel(
            shaft,
            layout.LoadCentresMm(picked),
            places,
            rules.Settled(ShaftTopics.ElasticModulusMpa)
        );
        return new(model, rules, thrust => layout.TakesThrust(picked, thrust));
    }
}
