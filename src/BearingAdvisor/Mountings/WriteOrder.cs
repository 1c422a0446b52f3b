using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Mountings;

/// <summary>The designation to order, with every mark that the duty calls for.</summary>
internal sealed record Order(string Designation);

internal sealed class WriteOrder()
    : Calculation<Bearing, Order>(
        id: "calculate.order",
        method: "Adds precision, clearance, stabilising and the set to the designation, in the maker's own way.",
        source: "SKF-2018; NSK-E1102e; gost-3189",
        reads: "order.precision order.clearance order.stabilising order.set order.unknown_mark bearing.maker "
            + "bearing.designation"
    )
{
    protected override Order? Compute(Bearing bearing, Findings findings)
    {
        if (findings.Text(MountingTopics.OrderUnknownMark) is not null)
        {
            return null;
        }

        var precision = Mark(MountingTopics.OrderPrecision, findings);
        var clearance = Mark(MountingTopics.OrderClearance, findings);
        var stabilising = Mark(MountingTopics.OrderStabilising, findings);
        var set = Mark(MountingTopics.OrderSet, findings);
        var designation = OrderDesignation.Of(bearing, precision, clearance, stabilising, set);
        return designation is null ? null : new(designation);
    }

    protected override string Explain(Order result, Findings findings) => $"It is ordered as {result.Designation}.";

    private static string? Mark(Topic topic, Findings findings) => findings.List(topic) is [var mark] ? mark : null;
}
