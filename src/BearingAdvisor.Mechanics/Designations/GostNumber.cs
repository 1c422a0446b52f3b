namespace BearingAdvisor.Mechanics.Designations;

/// <summary>
/// The basic number of GOST 3189-89, filled to seven digits. From the right they are: 1–2 bore, 3 diameter series,
/// 4 type, 5–6 design and 7 width series.
/// </summary>
internal sealed class GostNumber
{
    private const int Length = 7;
    private const double LeastCodedBoreMm = 10;

    private readonly string written;
    private readonly string statedBore;
    private readonly string digits;

    /// <param name="statedBore">The bore in mm after a slash, in place of the bore code; or else empty.</param>
    public GostNumber(string written, string statedBore)
    {
        this.written = written;
        this.statedBore = statedBore;
        digits = (written + OmittedBoreDigits()).PadLeft(Length, '0');
    }

    public bool IsTooLong => digits.Length > Length;

    public string WidthSeries => digits[..1];

    public string Design => digits[1..3];

    public string Type => digits[3..4];

    public string DesignAndType => digits[1..4];

    public char DiameterSeries => IsMiniature ? digits[5] : digits[4];

    public bool IsThrust => Type is "8" or "9";

    public string Text => StatesBore ? $"{written}/{statedBore}" : written;

    public string Series => IsMiniature ? written[..^1] + "0" : (digits[..5] + "00").TrimStart('0');

    public string BoreCode => StatesBore ? "/" + statedBore : BoreDigits;

    public double BoreMm
    {
        get
        {
            if (StatesBore)
            {
                return MarkingText.Number(statedBore);
            }

            return IsMiniature ? MarkingText.Number(BoreDigits) : MarkingText.BoreFromCode(BoreDigits);
        }
    }

    public bool HasPossibleBore => BoreMm != 0 && !(IsMiniature && BoreMm >= LeastCodedBoreMm);

    /// <summary>The series marks a bore that is not standard, so the code gives only the nearest that is.</summary>
    public bool IsBoreApproximate
    {
        get
        {
            var isOddSeries = IsMiniature ? DiameterSeries == '5' : DiameterSeries == '9' && digits[0] == '0';
            return isOddSeries && !StatesBore;
        }
    }

    private bool StatesBore => statedBore.Length > 0;

    // Under 10 mm the third digit is 0, and the diameter series moves to the second.
    private bool IsMiniature => digits[4] == '0';

    private string BoreDigits => IsMiniature ? digits[6..] : digits[5..];

    /// <summary>
    /// The series as ISO 15 numbers it. GOST's extra-light series 1 is ISO's 0, its wide series 5 and 6 are ISO's 22
    /// and 23, and its narrow 7 is ISO's 0.
    /// </summary>
    public string IsoDimensionSeries()
    {
        var width = digits[0];
        if (IsThrust)
        {
            var height = width == '0' ? '1' : width;
            return $"{height}{DiameterSeries}";
        }

        var isoWidth = width == '7' ? '0' : width;
        return (width, DiameterSeries) switch
        {
            ('0', '1') => "10",
            ('0', '5') => "22",
            ('0', '6') => "23",
            (_, '1') => $"{isoWidth}0",
            (_, '7') => $"{isoWidth}1",
            _ => $"{isoWidth}{DiameterSeries}",
        };
    }

    private string OmittedBoreDigits()
    {
        if (!StatesBore)
        {
            return "";
        }

        return MarkingText.Number(statedBore) < LeastCodedBoreMm ? "0" : "00";
    }
}
