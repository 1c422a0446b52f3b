using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Rolling;

/// <summary>Keeps the readings of a cell's numbers that agree with each other, its size and its words.</summary>
internal sealed class CellAgreement(Catalog catalog, string typed, StoreCell cell, DesignationSystem? system)
{
    public static double MeasuringToleranceMm { get; } = SearchSettings.Number("size.measuring_tolerance_mm");

    /// <summary>The readings that are left of each number, the bearing's own first.</summary>
    /// <exception cref="CaseException">Two numbers, or a number and the size, name different bearings.</exception>
    public List<List<Marking>> Numbers()
    {
        if (cell.Numbers is not [var own, ..])
        {
            return [];
        }

        var ownReadings = Possible(own).FindAll(reading => system is null || reading.System == system);
        List<List<Marking>> counterparts = [];
        foreach (var other in cell.Numbers.Skip(1))
        {
            var readings = Possible(other);
            var agreeing = readings.FindAll(reading => ownReadings.Exists(first => Agree(first, reading)));
            if (agreeing.Count > 0)
            {
                ownReadings = ownReadings.FindAll(first => agreeing.Exists(reading => Agree(first, reading)));
                counterparts.Add(agreeing);
            }
            else if (readings.Exists(reading => reading.FullyRead && catalog.Lists(reading)))
            {
                throw Contradiction($"{own.Text} and {other.Text} are different bearings");
            }
        }

        return counterparts.Count == 0 ? [ownReadings] : WithAnyTaper([ownReadings, .. counterparts]);
    }

    // One number of a pair is often written without the taper, and either may lead to the rows.
    private static List<List<Marking>> WithAnyTaper(List<List<Marking>> numbers)
    {
        var tapered = numbers.SelectMany(readings => readings).FirstOrDefault(reading => reading.HasTaperedBore);
        if (tapered is null || tapered.Kind.Type == BearingType.InsertBall)
        {
            return numbers;
        }

        var tapers = tapered.Marks.Where(mark => mark.Value("variant") == "tapered-bore").ToList();
        Marking WithTaper(Marking reading) =>
            reading.HasTaperedBore
                ? reading
                : reading with
                {
                    Marks = [.. reading.Marks, .. tapers],
                    Sleeve = tapered.Sleeve,
                };
        return numbers.ConvertAll(readings => readings.ConvertAll(WithTaper));
    }

    private static bool Agree(Marking own, Marking counterpart)
    {
        var differsInDiameterSeries =
            own.DimensionSeries is [_, var ownSeries]
            && counterpart.DimensionSeries is [_, var other]
            && ownSeries != other;
        var isInsert = own.Kind.Type == BearingType.InsertBall;

        // A counterpart is often written without the closure, but never with another.
        var differsInClosure = counterpart.Sealing != "open" && counterpart.Sealing != own.Sealing && !isInsert;
        return own.Kind.Type == counterpart.Kind.Type
            && BoresAgree(own, counterpart)
            && !(differsInDiameterSeries && !isInsert)
            && !differsInClosure;
    }

    private static bool BoresAgree(Marking own, Marking counterpart)
    {
        if (own.BoreMm is null || counterpart.BoreMm is null)
        {
            return true;
        }

        if (own.NamesSleeveBore != counterpart.NamesSleeveBore)
        {
            return own.NamesSleeveBore ? own.BoreMm < counterpart.BoreMm : counterpart.BoreMm < own.BoreMm;
        }

        return own.BoreMm == counterpart.BoreMm;
    }

    private List<Marking> Possible(WrittenNumber number)
    {
        var ofType = number.Readings.Where(reading => reading.Kind.Type == cell.Type).ToList();
        var readings = ofType.Count > 0 ? ofType : [.. number.Readings];
        if (cell.Size is not { } size || !readings.Exists(catalog.Lists))
        {
            return readings;
        }

        var ofSize = readings.FindAll(reading => HasRowOfSize(reading, size));
        return ofSize.Count > 0 ? ofSize : throw Contradiction($"{number.Text} does not measure {size}");
    }

    // Lists disagree on which width a tapered bearing or an insert has, so the two diameters decide.
    private bool HasRowOfSize(Marking reading, MeasuredSize size)
    {
        var hasOneWidth = reading.Kind.Type is BearingType.DeepGrooveBall or BearingType.SphericalRoller;
        if (hasOneWidth)
        {
            MeasuredSize[] orders = [size, size with { BoreMm = size.WidthMm ?? size.BoreMm, WidthMm = size.BoreMm }];
            return catalog.WithNumber(reading).Any(row => orders.Any(order => order.Fits(row, MeasuringToleranceMm)));
        }

        MeasuredSize[] diameters =
        [
            size with
            {
                WidthMm = null,
            },
            size with
            {
                BoreMm = size.WidthMm ?? size.BoreMm,
                WidthMm = null,
            },
        ];
        return catalog.WithNumber(reading).Any(row => diameters.Any(pair => pair.Fits(row, MeasuringToleranceMm)));
    }

    private CaseException Contradiction(string what) =>
        new("bearing", $"{Spelling.Quote(typed)} contradicts itself: {what}. Keep the one that is right.");
}
