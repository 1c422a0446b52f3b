using System.Globalization;
using System.Xml.Linq;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>A sheet as SVG that prints at full size, with a group for each layer.</summary>
internal static class SvgWriter
{
    // A font's size is that of its whole body, of which a capital takes about this share.
    private const double CapitalShare = 0.72;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string Write(Sheet sheet)
    {
        var (low, high) = sheet.Paper();
        var width = Number(high.X - low.X);
        var height = Number(high.Y - low.Y);
        var (left, top) = (Number(low.X), Number(-high.Y));
        var picture = Element(
            "svg",
            ("width", $"{width}mm"),
            ("height", $"{height}mm"),
            ("viewBox", $"{left} {top} {width} {height}"),
            ("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif"),
            ("stroke-linecap", "round")
        );
        picture.Add(new XElement(Svg + "title", sheet.Title));
        picture.Add(Element("rect", ("x", left), ("y", top), ("width", width), ("height", height), ("fill", "#fff")));
        picture.Add(Layer.All.Select(layer => Group(sheet, layer)));
        return picture.ToString();
    }

    private static XElement Group(Sheet sheet, Layer layer)
    {
        var group = Element(
            "g",
            ("id", layer.Name),
            ("fill", "none"),
            ("stroke", layer.Colour),
            ("stroke-width", Number(layer.Weight * sheet.Lettering))
        );
        if (layer == Layer.Centre)
        {
            var dashes = Layer.CentreDashes.Select(dash => Number(dash * sheet.Lettering));
            group.SetAttributeValue("stroke-dasharray", string.Join(' ', dashes));
        }

        var strokes = sheet.Strokes(layer).ToList();
        group.Add(Element("path", ("d", string.Concat(strokes.Select(PathOf)))));
        group.Add(strokes.OfType<Circle>().Select(CircleOf));
        group.Add(strokes.OfType<Text>().Select(TextOf));
        return group;
    }

    private static string PathOf(Shape shape) =>
        shape switch
        {
            Line line => $"M{Place(line.From)}L{Place(line.To)}",
            Arc arc => $"M{Place(arc.Start)}A{Number(arc.Radius)} {Number(arc.Radius)} 0 0 0 {Place(arc.End)}",
            _ => "",
        };

    private static XElement CircleOf(Circle circle) =>
        Element(
            "circle",
            ("cx", Number(circle.Centre.X)),
            ("cy", Number(-circle.Centre.Y)),
            ("r", Number(circle.Radius))
        );

    private static XElement TextOf(Text text)
    {
        var turn = text.IsUpright ? " rotate(-90)" : "";
        var element = Element(
            "text",
            ("transform", $"translate({Place(text.At)}){turn}"),
            ("font-size", Number(text.Height / CapitalShare)),
            ("text-anchor", text.IsCentred ? "middle" : "start"),
            ("fill", text.Layer.Colour),
            ("stroke", "none")
        );
        element.Add(text.Words);
        return element;
    }

    private static XElement Element(string name, params (string Name, string Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    // In SVG, y runs downwards.
    private static string Place(Point point) => $"{Number(point.X)} {Number(-point.Y)}";

    private static string Number(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);
}
