using System.Globalization;
using System.Text;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>A sheet as ASCII DXF of release 12, in its units at full size. Each value follows its group code.</summary>
internal sealed class DxfWriter
{
    private const int Kind = 0;
    private const int Name = 2;
    private const int Variable = 9;
    private const int Flags = 70;
    private const string Solid = "CONTINUOUS";
    private const string Chain = "CENTER";
    private const string Font = "STANDARD";

    private readonly StringBuilder file = new();
    private readonly Sheet sheet;

    private DxfWriter(Sheet sheet) => this.sheet = sheet;

    public static string Write(Sheet sheet)
    {
        DxfWriter writer = new(sheet);
        writer.Section("HEADER", writer.Header);
        writer.Section("TABLES", writer.Tables);
        writer.Section("ENTITIES", writer.Entities);
        writer.Put(Kind, "EOF");
        return writer.file.ToString();
    }

    /// <summary>
    /// The file is ASCII, so other letters go as \U+XXXX. The signs that begin a control code of CAD text are written
    /// so that they stand for themselves.
    /// </summary>
    private static string Escaped(string words)
    {
        var letters = words.Select(letter =>
            letter switch
            {
                '^' => "^ ",
                '%' when words.Contains("%%", StringComparison.Ordinal) => "%%%",
                '\\' or > '~' => $"\\U+{(int)letter:X4}",
                _ => letter.ToString(),
            }
        );
        return string.Concat(letters);
    }

    private void Section(string name, Action writeBody)
    {
        Put(Kind, "SECTION");
        Put(Name, name);
        writeBody();
        Put(Kind, "ENDSEC");
    }

    private void Header()
    {
        var (low, high) = sheet.Paper();
        Put(Variable, "$ACADVER");
        Put(1, "AC1009");
        Put(Variable, "$DWGCODEPAGE");
        Put(3, "ANSI_1252");
        Put(Variable, "$INSUNITS");
        Put(Flags, sheet.Units.CadCode);
        Put(Variable, "$EXTMIN");
        Put(10, low);
        Put(Variable, "$EXTMAX");
        Put(10, high);
    }

    private void Tables()
    {
        Table("VPORT", ["*ACTIVE"], _ => OpeningView());
        Table("LTYPE", [Solid, Chain], LineType);
        Table("LAYER", [.. Layer.All.Select(layer => layer.Name)], LayerPen);
        Table("STYLE", [Font], _ => TextStyle());
    }

    private void Table(string kind, string[] names, Action<string> writeEntry)
    {
        Put(Kind, "TABLE");
        Put(Name, kind);
        Put(Flags, names.Length);
        foreach (var name in names)
        {
            Put(Kind, kind);
            Put(Name, name);
            Put(Flags, 0);
            writeEntry(name);
        }

        Put(Kind, "ENDTAB");
    }

    /// <summary>One window, which looks down on the whole sheet.</summary>
    private void OpeningView()
    {
        var (low, high) = sheet.Paper();
        Put(10, new Point(0, 0));
        Put(11, 1);
        Put(21, 1);
        Put(12, new Point((low.X + high.X) / 2, (low.Y + high.Y) / 2));
        Put(16, new Point(0, 0));
        Put(36, 1);
        PutLength(40, high.Y - low.Y);
        Put(41, (high.X - low.X) / (high.Y - low.Y));
    }

    private void LineType(string name)
    {
        const int Aligned = 'A';
        var dashes = name == Chain ? Layer.CentreDashes : [];
        Put(3, name);
        Put(72, Aligned);
        Put(73, dashes.Count);
        PutLength(40, dashes.Sum() * sheet.Lettering);
        foreach (var (index, dash) in dashes.Index())
        {
            var isGap = index % 2 == 1;
            PutLength(49, (isGap ? -dash : dash) * sheet.Lettering);
        }
    }

    private void LayerPen(string name)
    {
        var layer = Layer.All.Single(known => known.Name == name);
        Put(62, layer.CadColour);
        Put(6, layer == Layer.Centre ? Chain : Solid);
    }

    /// <summary>Of no fixed height, plain and upright, in a font that has Cyrillic and Greek.</summary>
    private void TextStyle()
    {
        Put(40, 0);
        Put(41, 1);
        Put(50, 0);
        Put(71, 0);
        PutLength(42, sheet.Lettering);
        Put(3, "arial.ttf");
        Put(4, "");
    }

    private void Entities()
    {
        foreach (var shape in Layer.All.SelectMany(sheet.Strokes))
        {
            switch (shape)
            {
                case Line line:
                    Entity("LINE", line.Layer, line.From);
                    Put(11, line.To);
                    break;
                case Circle circle:
                    Entity("CIRCLE", circle.Layer, circle.Centre);
                    PutLength(40, circle.Radius);
                    break;
                case Arc arc:
                    Entity("ARC", arc.Layer, arc.Centre);
                    PutLength(40, arc.Radius);
                    Put(50, (arc.StartDeg + 360) % 360);
                    Put(51, (arc.StartDeg + arc.SweepDeg + 360) % 360);
                    break;
                case Text text:
                    Lettering(text);
                    break;
            }
        }
    }

    private void Lettering(Text text)
    {
        Entity("TEXT", text.Layer, text.At);
        PutLength(40, text.Height);
        Put(1, Escaped(text.Words));
        Put(50, text.IsUpright ? 90 : 0);
        Put(7, Font);
        if (text.IsCentred)
        {
            Put(72, 1);
            Put(11, text.At);
        }
    }

    private void Entity(string kind, Layer layer, Point at)
    {
        Put(Kind, kind);
        Put(8, layer.Name);
        Put(10, at);
    }

    // The code of a point's y is that of its x, and ten.
    private void Put(int code, Point point)
    {
        PutLength(code, point.X);
        PutLength(code + 10, point.Y);
    }

    private void PutLength(int code, double mm) => Put(code, mm / sheet.Units.MmInOne);

    private void Put(int code, double value) => Put(code, value.ToString("0.######", CultureInfo.InvariantCulture));

    private void Put(int code, string value) => file.Append(CultureInfo.InvariantCulture, $"{code, 3}\r\n{value}\r\n");
}
