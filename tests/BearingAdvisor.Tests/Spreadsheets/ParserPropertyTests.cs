using System.Globalization;
using BearingAdvisor.Cases;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Reasoning.RuleFiles;
using BearingAdvisor.Spreadsheets.PlantLists;
using BearingAdvisor.Spreadsheets.Tables;
using CsCheck;

namespace BearingAdvisor.Tests.Spreadsheets;

/// <summary>The parsers that we wrote, on drawn input. tests/fuzz.sh runs these longer, from another seed.</summary>
public class ParserPropertyTests
{
    // The number of draws, and the seed.
    private static readonly int[] Fuzz = Array.ConvertAll(
        (Environment.GetEnvironmentVariable("FUZZ") ?? "2000 281").Split(' '),
        int.Parse
    );

    [Fact]
    public void ANumberIsReadRightOrRefusedInEverySpelling() =>
        ForEach(
            Gen.Select(
                Gen.Long[0, 9_999_999_999],
                Gen.Int[0, 4],
                Gen.OneOfConst("|.", "|,", " |,", "\u202f|,", "'|.", ",|.", ".|,"),
                Gen.Bool
            ),
            drawn =>
            {
                var (digits, decimals, marks, told) = drawn;
                var value = Math.Round(digits / Math.Pow(10, digits % 7), decimals);
                var grouping = marks.Split('|')[0];
                var decimalMark = marks.Split('|')[1];
                var format = new NumberFormatInfo
                {
                    NumberGroupSeparator = grouping,
                    NumberDecimalSeparator = decimalMark,
                };
                var text = value.ToString($"N{decimals}", format);
                var sign = decimalMark == "." ? DecimalSign.Point : DecimalSign.Comma;
                var numeral = Numeral.Read(text, told ? sign : null, whole: true);
                Assert.True(numeral is { Rest: "" }, text);

                // Untold, 1.234 is taken as it stands in the program's own notation.
                var readsAsOwnNotation = !told && grouping == "." && decimals == 0;
                Assert.True(numeral.Value == value || numeral.Other is not null || readsAsOwnNotation, text);
                Assert.True(!told || numeral.Other is null, text);
            }
        );

    [Fact]
    public void AQuantityIsFiniteOrRefused() =>
        ForEach(Soup("1|25|000|,|.| |-|e|999|1e308|kN|кН|in|°F|%|'|/|⅝|\n|∞|٣"), text =>
            Assert.All([Dimension.Force, Dimension.Length], dimension =>
                Refusing<CaseException>(() =>
                    Assert.True(double.IsFinite(Quantity.Parse("field", text, dimension)), text)
                )
            )
        );

    [Fact]
    public void ADesignationHasABoreOrNoReading() =>
        ForEach(Soup("6|2|08|180|NU|7|3|-|/| |2RS|C3|АС|Ш|K|DB|.|0|W|ГОСТ|99999999999|٣"), text =>
            Assert.All(Bench.Advisor.Catalog.Markings.Read(text), reading =>
                Assert.True(reading.BoreMm is > 0 and < 1e6, text)
            )
        );

    [Fact]
    public void AConditionCanBeTestedOrIsRefused() =>
        ForEach(Soup("<|>|=|(|[|]|)|..|1|0.5|-|e9| |not | and |,|absent|duty.speed_rpm|duty.|x"), text =>
            Refusing<FormatException>(() =>
            {
                var condition = Condition.Parse(new("topic"), text, Facts.Vocabulary);
                Assert.False(condition.IsNumeric && condition.Test(null, 1.0), text);
                Assert.False(condition.Interval is not null && condition.Test("word", null), text);
            })
        );

    [Fact]
    public void AHeaderHasAUnitOfItsOwnKind()
    {
        var reader = new HeaderReader(PlantList.Columns);
        ForEach(Soup("Fr|n|N|d|T|radial|load|Ресурс|_|, | |(|)|кН|mm|об/мин|°C|in|год|\n"), text =>
            Assert.All(reader.Readings(0, text), heading =>
                Assert.Equal(heading.Column!.Dimension, heading.Unit?.Dimension ?? heading.Column.Dimension)
            )
        );
    }

    [Fact]
    public void ADamagedTableIsReadOrRefused()
    {
        var files = Variations.Of(Variations.Clean("plant.csv", 2)).Select(saved => saved.Bytes).ToList();
        ForEach(
            Gen.Select(Gen.Int[0, 5 * files.Count / 4], Gen.Select(Gen.Int[0, 9999], Gen.Byte).Array[1, 4]),
            drawn =>
                Refusing<CaseException>(() =>
                {
                    // Draws past the end take the last file, so that the workbook gets a fifth of them.
                    var (file, changes) = drawn;
                    byte[] bytes = [.. files[Math.Min(file, files.Count - 1)]];
                    foreach (var (place, value) in changes)
                    {
                        bytes[place % bytes.Length] = value;
                    }

                    Assert.NotEmpty(TableTests.Read(bytes, PlantList.Columns));
                }),
            share: 10
        );
    }

    /// <summary>Texts of up to seven of these parts, which are divided by bars.</summary>
    private static Gen<string> Soup(string parts) =>
        Gen.OneOfConst(parts.Split('|')).Array[0, 7].Select(drawn => string.Concat(drawn));

    private static void ForEach<T>(Gen<T> generator, Action<T> test, int share = 1) =>
        Assert.All(Seeded.Draw(generator, Fuzz[0] / share, (ulong)Fuzz[1]), test);

    private static void Refusing<TFault>(Action test)
        where TFault : Exception
    {
        var fault = Record.Exception(test);
        Assert.True(fault is null or TFault, fault?.ToString());
    }
}
