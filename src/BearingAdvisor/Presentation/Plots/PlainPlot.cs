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
    public static string Svg(Results results, Liner liner, double rpm) =>
        Chart.Panels(
            results.Film is { Profile: { } profile, BySpeed: [_, _, ..] speeds } film
                ?
                [
                    Envelope(results, liner),
                    Pressure(film, profile),
                    Thickness(film, speeds, rpm),
                    Friction(film, speeds, rpm),
                ]
                : [Envelope(results, liner)]
        );

    private static PlotModel Envelope(Results results, Liner liner)
    {
        var duties = new[]
        {
            ("journal", results.Radial?.SpeedMs, results.Radial?.PressureMpa),
            ("thrust face", results.Thrust?.SpeedMs, results.Thrust?.PressureMpa),
        }
            .Where(duty => duty.Item3 is not null)
            .Select(duty => (Name: duty.Item1, V: duty.Item2 ?? 0, P: duty.Item3 ?? 0))
            .ToList();
        var (fastest, highest) = (
            Math.Max(liner.SpeedMaxMs ?? 0.1, duties.Max(duty => duty.V)),
            Math.Max(liner.PressureMaxMpa ?? 0, duties.Max(duty => duty.P))
        );
        double Floor(double top, IEnumerable<double> values) =>
            Math.Pow(10, Math.Floor(Math.Log10(values.Where(value => value > 0).Append(top / 30).Min() / 1.5)));
        var (left, bottom) = (
            Floor(fastest, duties.Select(duty => duty.V)),
            Floor(highest, duties.Select(duty => duty.P).Append(liner.PvMaxMpaMs / fastest ?? highest))
        );
        var model = Chart.New(liner.Name);
        model.Axes.Add(
            Chart.LogAxis(
                AxisPosition.Bottom,
                $"Sliding speed v, m/s; [v] = {Wording.Of(liner.SpeedMaxMs)}, [pv] = {Wording.Of(liner.PvMaxMpaMs)}{(results.Construction?.FrictionRegime == "fluid" ? ", which a film may exceed" : "")}",
                left,
                2 * fastest
            )
        );
        model.Axes.Add(
            Chart.LogAxis(
                AxisPosition.Left,
                $"Pressure p, MPa; [p] = {Wording.Of(liner.PressureMaxMpa)}",
                bottom,
                2.5 * highest
            )
        );

        // With p or v unknown there is no region that is known to be safe.
        if (liner is { PressureMaxMpa: { } pMax, SpeedMaxMs: { } vMax })
        {
            var pv = Math.Min(liner.PvMaxMpaMs ?? double.MaxValue, pMax * vMax);
            var region = new PolygonAnnotation
            {
                Fill = OxyColor.FromAColor(40, Chart.Colours[0]),
                Stroke = Chart.Colours[0],
                StrokeThickness = 1.5,
                Layer = AnnotationLayer.BelowSeries,
            };
            region.Points.AddRange([
                new(left / 10, bottom / 10),
                new(left / 10, pMax),
                new(Math.Max(left / 10, pv / pMax), pMax),
                new(vMax, pv / vMax),
                new(vMax, bottom / 10),
            ]);
            model.Annotations.Add(region);
        }

        duties.ForEach(duty =>
            model.Annotations.Add(
                Chart.Dot(Math.Max(duty.V, left), duty.P, duty.Name + (duty.V == 0 ? ", at rest" : ""))
            )
        );
        return model;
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
        string across,
        double right,
        string up,
        IEnumerable<DataPoint> points,
        double atLeast = 0.001
    )
    {
        var (model, line) = (Chart.New(title), new LineSeries { Color = Chart.Colours[0] });
        line.Points.AddRange(points);
        model.Axes.Add(Chart.Axis(AxisPosition.Bottom, across, 0, right));
        model.Axes.Add(
            Chart.Axis(AxisPosition.Left, up, 0, 1.2 * line.Points.Select(point => point.Y).Append(atLeast).Max())
        );
        model.Series.Add(line);
        return model;
    }
}
