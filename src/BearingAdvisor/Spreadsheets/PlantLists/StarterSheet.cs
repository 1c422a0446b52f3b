using BearingAdvisor.Cases;
using BearingAdvisor.Spreadsheets.Tables;

namespace BearingAdvisor.Spreadsheets.PlantLists;

/// <summary>A plant list with two example rows, for the user to fill in.</summary>
internal static class StarterSheet
{
    public static void Write(Stream output, bool workbook)
    {
        using ISheetWriter sheet = workbook
            ? new WorkbookWriter(output)
            : new CsvSheetWriter(output, CsvDialect.Usual, DecimalSign.Point);
        sheet.Start(
            "Positions",
            [
                "tag",
                "bearing",
                "bore_mm",
                "radial_load_kN",
                "axial_load_kN",
                "speed_rpm",
                "required_life_h",
                "operating_temperature_C",
                "environment",
                "lubricant",
                "remark",
            ]
        );
        sheet.Add([
            "F-101",
            "6308",
            null,
            2.5,
            0.4,
            1450.0,
            20_000.0,
            60.0,
            "dust",
            "LGMT 2",
            "A row with a bearing is checked.",
        ]);
        sheet.Add([
            "C-204",
            null,
            60.0,
            18.0,
            null,
            90.0,
            30_000.0,
            null,
            null,
            null,
            "A row without one is advised. Columns of your own, like this, are kept.",
        ]);
        sheet.Finish();
    }
}
