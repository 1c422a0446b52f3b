using System.Globalization;
using BearingAdvisor.Presentation.Inches;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Presentation.Drawings;

/// <summary>How a drawing writes the figures of an answer, which are in mm and µm.</summary>
internal abstract class DrawingUnits
{
    private const double MicronsInMm = 1000;

    public static DrawingUnits OfReader => ReaderUnits.AreInches ? new Inch() : new Metric();

    /// <summary>millimetres or inches.</summary>
    public abstract string Name { get; }

    /// <summary>The length of one unit of a CAD file.</summary>
    public abstract double MmInOne { get; }

    /// <summary>The code by which a DXF names the unit.</summary>
    public abstract int CadCode { get; }

    public abstract string Note { get; }

    public abstract string Size(double mm);

    public virtual string AtLeast(double mm) => Size(mm);

    public virtual string AtMost(double mm) => Size(mm);

    /// <summary>The upper limit first.</summary>
    public abstract string Tolerance(double sizeMm, double upperUm, double lowerUm);

    public abstract string Roughness(double raUm);

    public virtual string Sentence(string metric, Answer about) => metric;

    private sealed class Metric : DrawingUnits
    {
        public override string Name => "millimetres";

        public override double MmInOne => 1;

        public override int CadCode => 4;

        public override string Note => "Sizes and deviations are in mm, and Ra in µm.";

        public override string Size(double mm) => Naming.Length(mm);

        public override string Tolerance(double sizeMm, double upperUm, double lowerUm) =>
            $"{Deviation(upperUm)} / {Deviation(lowerUm)}";

        public override string Roughness(double raUm) => Wording.Number(raUm);

        private static string Deviation(double microns) =>
            (microns / MicronsInMm).ToString("+0.000#;-0.000#;0", CultureInfo.InvariantCulture);
    }

    /// <summary>Limits are rounded inwards, so that a part made to them is within the metric ones.</summary>
    private sealed class Inch : DrawingUnits
    {
        private const int UsualDecimals = 4;

        // Rounding to four decimals can take 5 µm off a tolerance, so a closer one than this gets five.
        private const double CloseToleranceUm = 15;

        public override string Name => "inches";

        public override double MmInOne => InchUnit.Length.MetricInOne;

        public override int CadCode => 1;

        public override string Note =>
            "Sizes are in inches, but for those in a part's designation, and Ra is in µin. "
            + "Where a fit has two limits, make it to those.";

        public override string Size(double mm) => Written(mm, UsualDecimals, MidpointRounding.ToEven);

        public override string AtLeast(double mm) => Written(mm, UsualDecimals, MidpointRounding.ToPositiveInfinity);

        public override string AtMost(double mm) => Written(mm, UsualDecimals, MidpointRounding.ToNegativeInfinity);

        public override string Tolerance(double sizeMm, double upperUm, double lowerUm)
        {
            var decimals = upperUm - lowerUm < CloseToleranceUm ? UsualDecimals + 1 : UsualDecimals;
            var upper = Written(sizeMm + upperUm / MicronsInMm, decimals, MidpointRounding.ToNegativeInfinity);
            var lower = Written(sizeMm + lowerUm / MicronsInMm, decimals, MidpointRounding.ToPositiveInfinity);
            return $"{upper} / {lower}";
        }

        public override string Roughness(double raUm) => InchUnit.Roughness.Figure(Wording.Number(raUm));

        public override string Sentence(string metric, Answer about) => InchText.About([about]).Convert(metric);

        // In decimal arithmetic 25.4 mm is one inch exactly, and is not rounded past it.
        private string Written(double mm, int decimals, MidpointRounding rounding)
        {
            var inches = decimal.Round((decimal)mm / (decimal)MmInOne, decimals, rounding);
            return inches.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        }
    }
}
