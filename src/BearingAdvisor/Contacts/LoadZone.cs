using System.Text.Json.Serialization;
using BearingAdvisor.Mechanics.Contact;

namespace BearingAdvisor.Contacts;

/// <summary>What rules may know of the loads inside a bearing.</summary>
/// <param name="Outcome">
/// solved, or why not: other-type, no-geometry, unloaded, moment-unmodelled, interference-unmodelled or no-equilibrium.
/// </param>
/// <param name="IsDescribed">The case gives an operating clearance, a preload or a moment.</param>
internal sealed record LoadZone(string Outcome, bool IsDescribed)
{
    /// <summary>The case gives something that only the loads inside can judge: a moment, or a rigid preload.</summary>
    public bool IsNeeded { get; init; }

    /// <summary>given or estimated.</summary>
    public string? GeometryOrigin => Figures?.GeometryOrigin;

    /// <summary>given, fits or assumed; null for a bearing with a contact angle.</summary>
    public string? ClearanceOrigin { get; init; }

    public double? OperatingClearanceUm => Figures?.OperatingClearanceUm;

    /// <summary>A misalignment is given, and the model of this bearing has no tilt.</summary>
    public bool TiltIsLeftOut { get; init; }

    [JsonPropertyName("max_stress_MPa")]
    public double? MaxStressMpa => Figures?.MaxStressMpa;

    /// <summary>By what factor the heaviest element's load could grow before it reached the stress of C0.</summary>
    public double? StaticSafety { get; init; }

    public int? LoadedElements => Figures?.LoadedElements;

    /// <summary>As given, or as a moment tilts it.</summary>
    public double? TiltDeg => Figures is null ? null : Math.Abs(Figures.TiltDeg);

    /// <summary>By how much the thrust on one row at an angle falls short of what its radial load induces.</summary>
    [JsonPropertyName("lacking_thrust_N")]
    public double? LackingThrustN { get; init; }

    public double? LifeFactor => Figures?.LifeFactor;

    /// <summary>The life at the required reliability, times that factor.</summary>
    public double? LifeH { get; init; }

    public double? ModifiedLifeH { get; init; }

    [JsonPropertyName("lift_off_N")]
    public double? LiftOffN => Figures?.LiftOffN;

    internal ContactFigures? Figures { get; init; }

    internal ContactModel? Model { get; init; }

    /// <summary>That of the step with the heaviest element.</summary>
    internal ContactDuty? Duty { get; init; }
}
