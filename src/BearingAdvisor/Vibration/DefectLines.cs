using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Vibration;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Vibration;

/// <summary>Looks in a recording for the lines that a defect of each part of the bearing would leave.</summary>
internal sealed class DefectLines
{
    private const int Harmonics = 5;
    private const int LeastSamplesPerCycle = 12;
    private const double UsualRateHz = 12_000;

    // With a count of elements that is only estimated, the neighbouring counts and a wider band are searched too.
    private const double EstimateTolerance = 0.03;

    // A motor hums at multiples of the frequency of its mains.
    private static readonly double[] MainsHz = [50, 60];

    // The plot reaches a little beyond the third harmonic of the highest line.
    private const double PlottedHarmonics = 3.4;
    private const int PlotPoints = 600;

    private readonly DefectFrequencies expected;
    private readonly DefectSearch search;

    public DefectLines(List<ReadOnlyMemory<float>> stretches, double rateHz, DefectFrequencies expected)
    {
        // A damaged element strikes both races in each of its turns.
        var elementHz = 2 * expected.ElementSpinHz;
        RequireRate(rateHz, Math.Max(expected.InnerRaceHz, elementHz));

        this.expected = expected;
        var shaftHz = expected.ShaftHz;
        search = new(
            stretches,
            rateHz,
            shaftHz,
            [expected.OuterRaceHz / shaftHz, expected.InnerRaceHz / shaftHz, elementHz / shaftHz]
        );
    }

    /// <summary>As measured, or else as given.</summary>
    public double ShaftHz => search.ShaftHz;

    public double? MeasuredShaftHz => search.MeasuredShaftHz;

    private bool IsEstimated => expected.Origin == GeometryFinder.Estimated;

    public SignalFigures AddTo(SignalFigures figures)
    {
        var geometry = expected.Geometry;
        var candidates = CandidateGeometries();
        var elementOrder = 2 * geometry.SpinOrder;
        var cageOrder = expected.CageHz / expected.ShaftHz;
        Found[] found =
        [
            Find(
                DefectNames.OuterRace,
                candidates.Select(one => one.OuterRaceOrder),
                Slip.OfOuterRace,
                sidebandOrder: 1
            ),
            Find(
                DefectNames.InnerRace,
                candidates.Select(one => one.InnerRaceOrder),
                Slip.OfInnerRace,
                sidebandOrder: 1
            ),
            Find(DefectNames.RollingElement, [elementOrder], Slip.Even, sidebandOrder: cageOrder),
            Find(DefectNames.Cage, [cageOrder], Slip.Even, sidebandOrder: null),
        ];
        var bursts = search.Bursts(elementOrder, [geometry.OuterRaceOrder, geometry.InnerRaceOrder]);
        var echo = search.EchoOf(elementOrder);
        return WithPlot(figures, found) with
        {
            ElementEcho = echo.AtPeriods,
            EchoBetween = echo.Between,
            Lines = [.. found.Select(one => one.Line)],
            BurstStrength = bursts.Peak,
            BurstToUsual = bursts.Peak / bursts.Usual,
            BurstToRaces = bursts.Peak / bursts.Rival,
        };
    }

    private static void RequireRate(double rateHz, double highestLineHz)
    {
        var leastRateHz = LeastSamplesPerCycle * highestLineHz;
        Requirements.Require(
            rateHz >= leastRateHz,
            "recording",
            $"{Wording.Number(rateHz)} samples a second cannot show defect lines "
                + $"up to {Wording.Number(highestLineHz)} Hz with their harmonics. "
                + $"Record at {Wording.Number(Math.Max(UsualRateHz, leastRateHz))} Hz or more."
        );
    }

    // The plot is of the band in which the strongest line was found. Each point is the highest of its bins.
    private static SignalFigures WithPlot(SignalFigures figures, Found[] found)
    {
        var spectrum = (found.MaxBy(one => one.Line.Strength) ?? found[0]).Spectrum;
        var topHz = PlottedHarmonics * found.Max(one => one.Line.FrequencyHz);
        var plottedBins = Math.Min(spectrum.Power.Length, topHz / spectrum.StepHz);
        var binsPerPoint = (int)Math.Ceiling(plottedBins / PlotPoints);
        var points = spectrum.Power.Chunk(binsPerPoint).Take(PlotPoints);
        return figures with
        {
            Spectrum = [.. points.Select(bins => Math.Round(Math.Sqrt(bins.Max()), 1))],
            SpectrumStepHz = binsPerPoint * spectrum.StepHz,
        };
    }

    private static double MeanSideband(Comb comb, double apartHz) =>
        (comb.Near(comb.Hertz - apartHz) + comb.Near(comb.Hertz + apartHz)) / 2;

    private Geometry[] CandidateGeometries()
    {
        var geometry = expected.Geometry;
        if (!IsEstimated)
        {
            return [geometry];
        }

        var count = geometry.RollingElements;
        return [geometry with { RollingElements = count - 1 }, geometry, geometry with { RollingElements = count + 1 }];
    }

    private Found Find(string fault, IEnumerable<double> orders, Slip slip, double? sidebandOrder)
    {
        var searched = IsEstimated ? slip.WiderBy(EstimateTolerance) : slip;
        var (comb, band) = orders.Select(order => search.Steady(order, searched)).MaxBy(best => best.Comb.Strength);
        var offHumHz = MainsHz.Min(mains => Math.Abs(comb.Hertz - Math.Max(1, Math.Round(comb.Hertz / mains)) * mains));
        var line = new DefectLine(
            fault,
            comb.Hertz,
            comb.Strength,
            Harmonics: [.. Enumerable.Range(1, Harmonics).Select(harmonic => comb.Near(harmonic * comb.Hertz))],
            Sidebands: sidebandOrder is { } apart ? MeanSideband(comb, apart * ShaftHz) : null,
            OffShaftHarmonic: Math.Abs(Math.IEEERemainder(comb.Hertz, ShaftHz)) / comb.Hertz,
            OffMains: offHumHz / comb.Hertz,
            band.LowHz,
            band.HighHz
        )
        {
            Depth = search.Depth(comb.Hertz),
            ShaftSiblings = comb.ShaftSiblings(ShaftHz),
        };
        return new(line, comb.Spectrum);
    }

    private sealed record Found(DefectLine Line, Spectrum Spectrum);
}
