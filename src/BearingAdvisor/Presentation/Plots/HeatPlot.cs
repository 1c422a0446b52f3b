using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>Temperature against speed, with the range within which the balance is good.</summary>
internal static class HeatPlot
{
    private const byte BandOpacity = 40;

    /// <summary>Null where no curve was worked out.</summary>
    public static PlotModel? Panel(Thermal? thermal)
    {
        if (thermal is not { Curve: [_, .., var fastest] curve })
        {
            return null;
        }

        var ambientC = thermal.AmbientC;
        var uncertainty = (thermal.BalanceHighC - ambientC) / (thermal.BalanceC - ambientC) ?? 1;
        var line = new LineSeries { Color = Chart.Orange };
        var band = new AreaSeries
        {
            Color = OxyColors.Transparent,
            Fill = OxyColor.FromAColor(BandOpacity, Chart.Orange),
        };
        foreach (var (rpm, celsius) in curve)
        {
            line.Points.Add(new(rpm, celsius));
            band.Points.Add(new(rpm, ambientC + (celsius - ambientC) * uncertainty));
            band.Points2.Add(new(rpm, ambientC + (celsius - ambientC) / uncertainty));
        }

        var model = Chart.New("Temperature against speed");
        var topC = Math.Max(band.Points.Max(point => point.Y), thermal.PermittedC + 10);
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, "Speed, rpm", 0, fastest.SpeedRpm));
        model.Axes.Add(
            Chart.Axis(AxisPosition.Left, "Temperature, °C", Math.Min(ambientC, thermal.PermittedC - 10), topC)
        );
        model.Series.Add(band);
        model.Series.Add(line);
        model.Annotations.Add(Chart.Line(LineAnnotationType.Horizontal, thermal.PermittedC, "permitted"));
        if (curve.FirstOrDefault(point => point.TemperatureC == thermal.BalanceC) is { } duty)
        {
            model.Annotations.Add(Chart.Dot(duty.SpeedRpm, duty.TemperatureC, "duty"));
        }

        return model;
    }
}
