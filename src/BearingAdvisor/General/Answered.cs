using BearingAdvisor.Answers;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.General;

/// <summary>What an answer holds, from which rules tell the keys that had no bearing on it.</summary>
internal sealed record Answered
{
    /// <summary>advise, check, plain and so on.</summary>
    public required string Consultation { get; init; }

    /// <summary>first-size, section or whole; null for other consultations.</summary>
    public string? Shaft { get; init; }

    /// <summary>A rolling bearing was rated under the duty, whether or not it was chosen.</summary>
    public bool Rolling { get; init; }

    /// <summary>The kind of plain bearing that was worked out, if any.</summary>
    public PlainKind? Plain { get; init; }
    public bool HeatBalance { get; init; }

    /// <summary>A flow of oil is given, or a bearing needs one to hold its temperature.</summary>
    public bool OilCooling { get; init; }
    public bool ClosedGrease { get; init; }
    public bool Joint { get; init; }

    /// <summary>The loads inside were worked out with a radial clearance, or a negative one was judged.</summary>
    public bool RadialClearance { get; init; }

    /// <summary>The loads on the elements of a bearing are part of the answer.</summary>
    public bool Inside { get; init; }
    public bool Journal { get; init; }
    public bool ThrustFace { get; init; }
    public bool Film { get; init; }
    public bool Wear { get; init; }
    public bool Recording { get; init; }
    public bool VelocityTrend { get; init; }
    public bool Opposed { get; init; }
    public bool Changeover { get; init; }
    public bool AxialLoad { get; init; }

    /// <summary>Every support of a shaft names its bearing or liner.</summary>
    public bool SupportsGiven { get; init; }

    /// <summary>Heat gave a factor on the load.</summary>
    public bool Hot { get; init; }

    /// <summary>The kind of machine, a house rule or an unbalance brought a trait.</summary>
    public bool ImpliedTraits { get; init; }

    /// <summary>The kind of machine or a house rule says which life is meant.</summary>
    public bool UsualLifeBasis { get; init; }

    public static Answered Of(Answer answer)
    {
        var input = answer.Input;
        var seats = SeatsOf(answer.Results);
        var fired = answer.Trace.Select(step => step.Rule).ToList();
        var hasJournal = fired.Contains("calculate.journal");
        var hasThrustFace = fired.Contains("calculate.thrust-face");
        var isPlain =
            hasJournal || hasThrustFace || fired.Contains("calculate.pad") || fired.Contains("calculate.instrument");
        var rollingWasTurnedDown = answer.Results.Rejected?.Any(candidate => candidate.Bearing is not null) == true;
        var hasClosedGrease = fired.Contains("calculate.sealed-grease");

        // A closed bearing may have been picked because the open ones need a change of grease.
        var avoidsChangeover = hasClosedGrease && answer.Kind == AnswerKinds.Advise;
        return new()
        {
            Consultation = answer.Kind,
            Shaft = answer.Kind == AnswerKinds.Shaft ? ShaftTask(input) : null,
            Rolling = fired.Contains("calculate.load") || rollingWasTurnedDown,
            Plain = isPlain ? input.PlainKind : null,
            Joint = fired.Contains("calculate.joint"),
            HeatBalance = fired.Contains("calculate.heat-balance"),
            OilCooling = input.OilFlowLMin is not null || seats.Exists(seat => seat.Thermal?.OilFlowNeededLMin > 0),
            Inside = seats.Exists(seat => seat.Contact is not null),
            RadialClearance =
                input.OperatingClearanceUm < 0 || seats.Exists(seat => seat.Contact?.OperatingClearanceUm is not null),
            ClosedGrease = hasClosedGrease,
            Journal = hasJournal,
            ThrustFace = hasThrustFace,
            Film = fired.Contains("calculate.oil-film"),
            Wear = fired.Contains("calculate.wear"),
            Recording = answer.Results.Signal is not null,
            VelocityTrend = answer.Results.Trend?.Series.Any(series => series.Quantity == "velocity") == true,
            Opposed = fired.Contains("calculate.pair-thrust"),
            Changeover = fired.Contains("calculate.mixture") || avoidsChangeover,
            AxialLoad = input.WithPeaks().Axial > 0 || input.ExternalAxialN is not (null or 0),
            SupportsGiven = input.Supports?.All(NamesItsBearing) == true,
            Hot = answer.Trace.Any(RaisesLoadForHeat),
            ImpliedTraits = answer.Trace.Any(step => step.Concluded.Keys.Any(ImpliesTrait)),
            UsualLifeBasis = answer.Trace.Any(step => step.Concluded.ContainsKey("sizing.life_basis")),
        };
    }

    private static List<Results> SeatsOf(Results results)
    {
        var onShaft = results.Supports?.Select(support => support.Bearing) ?? [];
        Results?[] seats = [results, results.A, results.B, .. onShaft];
        return [.. seats.OfType<Results>()];
    }

    private static bool ImpliesTrait(string topic) =>
        topic.StartsWith("trait.", StringComparison.Ordinal) || topic == "load_rotates";

    private static bool RaisesLoadForHeat(TraceStep step) =>
        step.Concluded.TryGetValue("temperature_factor", out var factor) && factor is not (null or "1");

    private static bool NamesItsBearing(ShaftSupport support) =>
        support.Designation is not null || support.Bearing is not null || support.LinerName is not null;

    private static string ShaftTask(BearingCase shaft)
    {
        if (shaft.Segments is not null)
        {
            return "whole";
        }

        return shaft.Section is null ? "first-size" : "section";
    }
}
