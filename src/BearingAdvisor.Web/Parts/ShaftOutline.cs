using BearingAdvisor.Cases;
using BearingAdvisor.Web.Forms;

namespace BearingAdvisor.Web.Parts;

/// <summary>Places the rows of a shaft's form in the sketch. Rows that cannot be read yet are left out.</summary>
internal sealed class ShaftOutline
{
    private const double PictureWidth = 520;
    private const double DrawnLength = 440;
    private const double DrawnDiameter = 110;
    private const double LargestMm = 1e6;

    private readonly CaseForm form;

    public ShaftOutline(CaseForm form)
    {
        this.form = form;
        foreach (var row in RowsOf("segments"))
        {
            var length = form.LengthMm(row + "length") ?? 0;
            var diameter = form.LengthMm(row + "d") ?? 0;
            if (length is > 0 and < LargestMm && diameter is > 0 and < LargestMm)
            {
                Segments.Add(new(StartMm: LengthMm, length, diameter, BoreMm: form.LengthMm(row + "bore") ?? 0));
                LengthMm += length;
            }
        }

        var thickest = Segments.Select(segment => segment.DiameterMm).DefaultIfEmpty().Max();
        Scale = Math.Min(DrawnLength / LengthMm, DrawnDiameter / thickest);
    }

    public List<Segment> Segments { get; } = [];

    public double LengthMm { get; }

    /// <summary>Units of the drawing to a mm.</summary>
    public double Scale { get; }

    /// <summary>Where a distance from the shaft's left end is in the picture.</summary>
    public double X(double distanceMm)
    {
        var leftEnd = PictureWidth / 2 - Scale * LengthMm / 2;
        return leftEnd + Scale * distanceMm;
    }

    /// <summary>The rows of a list whose position is given and falls inside the picture.</summary>
    public IEnumerable<Mark> Marks(string list)
    {
        foreach (var (index, row) in RowsOf(list).Index())
        {
            if (form.LengthMm(row + "x") is { } distance && X(distance) is >= 0 and <= PictureWidth)
            {
                yield return new(index + 1, X(distance), row);
            }
        }
    }

    private IEnumerable<string> RowsOf(string list) => form.RowPrefixes(Key.OfCase.First(key => key.Name == list));

    public sealed record Segment(double StartMm, double LengthMm, double DiameterMm, double BoreMm)
    {
        public double EndMm => StartMm + LengthMm;

        public double MiddleMm => EndMm - LengthMm / 2;

        public bool IsHollow => BoreMm > 0 && BoreMm < DiameterMm;
    }

    /// <summary>A support, a gear or a load, with the prefix of its row's controls.</summary>
    public sealed record Mark(int Number, double X, string Row);
}
