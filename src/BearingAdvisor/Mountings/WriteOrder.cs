using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Mountings;

internal sealed record Order(string Designation);

internal sealed class WriteOrder()
    : Calculation<Bearing, Order>(
        "calculate.order",
        "Adds precision, clearance, stabilising and the set to the designation, in the maker's own way.",
        "SKF-2018; NSK-E1102e; gost-3189",
        "order.precision order.clearance order.stabilising order.set order.unknown_mark bearing.maker bearing.designation"
    )
{
    protected override Order? Compute(Bearing bearing, Findings findings) =>
        findings.Text(MountingTopics.OrderUnknownMark) is null
        && OrderDesignation.Of(
            bearing,
            Mark(MountingTopics.OrderPrecision, findings),
            Mark(MountingTopics.OrderClearance, findings),
            Mark(MountingTopics.OrderStabilising, findings),
            Mark(MountingTopics.OrderSet, findings)
        )
            is { } written
            ? new(written)
            : null;

    protected override string Explain(Order result, Findings findings) => $"It is ordered as {result.Designation}.";

    private static string? Mark(Topic topic, Findings findings) => findings.List(topic) is [var mark] ? mark : null;
}
