using System.Globalization;
using System.Text.Json;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Storage.Audit;
using BearingAdvisor.Trends;

namespace BearingAdvisor.Auditing;

/// <summary>One record of a tag, with what it measured.</summary>
/// <param name="Date">When it was measured or, unless it is dated, when it was recorded.</param>
/// <param name="Recording">The hash of its recording, if it had one.</param>
/// <param name="IsFailure">It is the diagnosis of a bearing that was taken out.</param>
internal sealed record TagRecord(
    AuditEntry Entry,
    DateTime Date,
    bool IsDated,
    IReadOnlyDictionary<Gauge, double> Values,
    string? Recording,
    bool IsFailure
)
{
    public static TagRecord Of(AuditEntry entry, AuditLog log)
    {
        var recorded = DateTimeOffset.Parse(entry.Time, CultureInfo.InvariantCulture).UtcDateTime;
        if (entry.Kind is not (AnswerKinds.Vibration or AnswerKinds.Diagnose))
        {
            return new(entry, recorded, IsDated: false, new Dictionary<Gauge, double>(), null, IsFailure: false);
        }

        // A tag may have thousands of records, so a few figures are picked from each and no answer is rebuilt.
        var decision = log.Find(entry.Id);
        var input = decision.InputElement;
        var signal = decision.AnswerElement.Member("results").Member("signal");
        var measured = Dates.Read(input.Text("measured_at") ?? "");
        return new(
            entry,
            measured ?? recorded,
            IsDated: measured is not null,
            ValuesIn(input, signal),
            signal.Text("sha256"),
            IsFailure: input.Member("dismounted").ValueKind == JsonValueKind.True
        );
    }

    private static Dictionary<Gauge, double> ValuesIn(JsonElement input, JsonElement signal)
    {
        Dictionary<Gauge, double> values = [];
        void Take(Gauge gauge, JsonElement figure)
        {
            if (figure.ValueKind == JsonValueKind.Number)
            {
                values[gauge] = figure.GetDouble();
            }
        }

        foreach (var gauge in Gauge.All)
        {
            Take(gauge, signal.Member(gauge.Header));
        }

        Take(Gauge.Velocity, input.Member("vibration_velocity_mm_s"));
        Take(Gauge.Temperature, input.Member("operating_temperature_C"));
        return values;
    }
}
