using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The load on each element, round the ring.</summary>
internal static class RingPlot
{
    private const double HalfTurnDeg = 180;

    public static PlotModel? Panel(ContactFigures? contact)
    {
        if (contact is not { MaxElementLoadN: > 0 })
        {
            return null;
        }

        var pitchDeg = 2 * HalfTurnDeg / contact.Geometry.RollingElements;
        var stems = new StemSeries
        {
            Color = Chart.Blue,
            MarkerType = MarkerType.Circle,
            MarkerFill = Chart.Blue,
            MarkerSize = 4,
        };
        foreach (var (index, loadN) in contact.ElementLoadsN.Index())
        {
            stems.Points.Add(new(index * pitchDeg, loadN));
            stems.Points.Add(new(-index * pitchDeg, loadN));
        }

        var angles = Chart.Axis(
            AxisPosition.Bottom,
            "Angle from the radial load, °",
            -HalfTurnDeg - 9,
            HalfTurnDeg + 9
        );
        angles.MajorStep = HalfTurnDeg / 3;
        var model = Chart.New("Load round the ring");
        model.Axes.Add(angles);
        model.Axes.Add(Chart.Axis(AxisPosition.Left, "Load on the element, N", 0, 1.1 * contact.MaxElementLoadN));
        model.Series.Add(stems);
        return model;
    }
}
