using BearingAdvisor.Reasoning;
using BearingAdvisor.Storage;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace BearingAdvisor.Presentation.Plots;

/// <summary>The duty in the liner's p–v envelope and, for a film, its pressure, thickness and friction.</summary>
internal static class PlainPlot
{
    private const double Headroom = 1.2;

    public static string Svg(Results results, Liner liner, double rpm)
    {
        List<PlotModel> panels = [EnvelopePlot.Of(results, liner)];
        if (results.Film is { Profile: { } profile, BySpeed: { Count: >= 2 } speeds } film)
        {
            panels.Add(Pressure(film, profile));
            panels.Add(Thickness(film, speeds, rpm));
            panels.Add(Friction(film, speeds, rpm));
        }

        return Chart.Panels(panels);
    }

    private static PlotModel Pressure(OilFilm film, IReadOnlyList<FilmPressure> profile)
    {
        var model = Curve(
            $"Pressure in the middle plane, ε = {Wording.Of(film.Eccentricity)}",
            "Degrees from the widest gap",
            360,
            "Pressure, MPa",
            profile.Select(point => new DataPoint(point.AngleDeg, point.PressureMpa))
        );
        model.Axes[0].MajorStep = 90;
        model.Annotations.Add(Chart.Line(LineAnnotationType.Vertical, 180, "thinnest film"));
        return model;
    }

    private static PlotModel Thickness(OilFilm film, IReadOnlyList<FilmAtSpeed> speeds, double rpm)
    {
        var model = Curve(
            "Thinnest film against speed",
            "Speed, rpm",
            speeds[^1].SpeedRpm,
            "Film, µm",
            speeds.Select(point => new DataPoint(point.SpeedRpm, point.HMinUm)),
            film.HLimitUm
        );
        model.Annotations.Add(Chart.Line(LineAnnotationType.Horizontal, film.HLimitUm, "what the roughness needs"));
        model.Annotations.Add(Chart.Dot(rpm, film.HMinUm ?? 0, "duty"));
        if (film.LiftOffRpm is { } liftOff)
        {
            model.Annotations.Add(Chart.Line(LineAnnotationType.Vertical, liftOff, "lift-off with hot oil"));
        }

        return model;
    }

    private static PlotModel Friction(OilFilm film, IReadOnlyList<FilmAtSpeed> speeds, double rpm)
    {
        var model = Curve(
            "Friction against speed, where the film is full",
            "Speed, rpm",
            speeds[^1].SpeedRpm,
            "Friction coefficient × 1000",
            speeds
                .Where(point => point.HMinUm >= film.HLimitUm)
                .Select(point => new DataPoint(point.SpeedRpm, 1000 * point.FrictionCoefficient))
        );
        if (film.HMinUm >= film.HLimitUm)
        {
            model.Annotations.Add(Chart.Dot(rpm, 1000 * film.FrictionCoefficient ?? 0, "duty"));
        }

        return model;
    }

    private static PlotModel Curve(
        string title,
        string xTitle,
        double xMost,
        string yTitle,
        IEnumerable<DataPoint> points,
        double atLeast = 0.001
    )
    {
        var line = new LineSeries { Color = Chart.Blue };
        line.Points.AddRange(points);
        var highest = line.Points.Select(point => point.Y).Append(atLeast).Max();
        var model = Chart.New(title);
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, xTitle, 0, xMost));
        model.Axes.Add(Chart.Axis(AxisPosition.Left, yTitle, 0, Headroom * highest));

        model.Series.Add(line);
        return model;
    }
}
