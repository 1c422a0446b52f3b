using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Answers <c>decode</c>: each way to read a marking, the fullest first.</summary>
internal static class MarkingExplanation
{
    public static Answer Of(Catalog catalog, string marking)
    {
        ArgumentNullException.ThrowIfNull(marking);
        Spelling.RequireShort("marking", marking);
        var cell = catalog.Markings.ReadCell(marking);
        MarkingErrors.RefuseMeasuredSize(catalog, "marking", marking, cell);
        var readings = cell
            .Readings.Select(reading => Explain(catalog, reading))
            .OrderBy(reading => reading.Parts.Any(part => part.Meaning is null))
            .ThenBy(reading => !reading.InCatalogue)
            .ToList();
        if (readings.Count == 0)
        {
            var kind = MarkingErrors.WhatIsUncatalogued(catalog, cell);
            var suggestion = kind.Length > 0 ? kind : Spelling.Suggest(marking, catalog.Designations());
            throw new CaseException(
                "marking",
                $"{Spelling.Quote(marking)} is neither a GOST nor an ISO marking.{suggestion} "
                    + "Type it as on the ring, such as 6205-2RS or 6-180205."
            );
        }

        var results = new Results { Readings = readings };
        return new()
        {
            Kind = "decode",
            Input = new() { Designation = marking },
            Results = results,
        };
    }

    private static Reading Explain(Catalog catalog, Marking reading) =>
        new(
            reading.System,
            reading.Kind.Type,
            reading.Kind.Design,
            MarkingErrors.BoreOf(reading, catalog),
            catalog.Lists(reading),
            [.. reading.Marks.Select(mark => new MarkingPart(mark.Position, mark.Code, mark.Meaning, mark.Source))]
        );
}
