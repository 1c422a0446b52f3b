using BearingAdvisor.Input;

namespace BearingAdvisor.Sheets;

/// <summary>Something that a table may have a column for.</summary>
/// <param name="Name">With its unit, as in JSON.</param>
/// <param name="Dimension">Null for a text.</param>
/// <param name="Words">Its other headers, without units, divided by commas.</param>
internal sealed record Column(string Name, Dimension? Dimension, string Words)
{
    // A letter that stands for several things, as n and N do, is told by its unit.
    private static readonly Dictionary<string, string> CaseWords = new()
    {
        ["designation"] = "bearing, bearing no, bearing number, bearing designation, part number, подшипник, обозначение, обозначение подшипника, номер подшипника, вальниця, підшипник, позначення, позначення вальниці, номер підшипника, номер вальниці",
        ["radial_load"] = "fr, radial, radial force, радиальная нагрузка, радиальная сила, нагрузка радиальная, радиальная, радіальне навантаження, радіальна сила, радіальне",
        ["axial_load"] = "fa, axial, axial force, thrust, thrust load, осевая нагрузка, осевая сила, нагрузка осевая, осевая, осьове навантаження, осьова сила, осьове",
        ["speed"] = "n, rpm, shaft speed, rotational speed, частота вращения, обороты, скорость, скорость вращения, частота обертання, оберти, швидкість",
        ["required_life"] = "life, lh, l10h, target life, ресурс, требуемый ресурс, долговечность, срок службы, потрібний ресурс, необхідний ресурс, довговічність, термін служби",
        ["bore"] = "d, shaft, shaft diameter, bore diameter, диаметр вала, внутренний диаметр, діаметр вала, діаметр валу, внутрішній діаметр",
        ["max_outside"] = "D, od, outside diameter, outer diameter, наружный диаметр, зовнішній діаметр",
        ["max_width"] = "B, width, ширина",
        ["operating_temperature"] = "t, temp, temperature, температура, рабочая температура, робоча температура",
        ["torque"] = "T, M, момент, крутящий момент, вращающий момент, крутний момент, обертовий момент",
        ["power"] = "P, N, мощность, потужність",
        ["maker"] = "manufacturer, brand, производитель, изготовитель, виробник",
        ["lubricant"] = "grease, смазка, смазочный материал, мастило",
        ["reliability"] = "надежность, надёжность, надійність",
        ["load_factor"] = "service factor, kb, кб, коэффициент безопасности, коефіцієнт безпеки",
        ["misalignment"] = "перекос, перекіс",
        ["vertical"] = "вертикальный, вертикальний",
        ["shock"] = "удары, удари",
        ["environment"] = "среда, середовище",
        ["diameter"] = "диаметр, діаметр",
        ["length"] = "длина, довжина",
        ["liner_name"] = "liner, вкладыш, вкладиш",
        ["tag"] = "position, pos, поз, позиция, позиція",
        ["project"] = "проект, проєкт",
        ["share"] = "time share, доля, доля времени, частка, частка часу",
    };

    /// <summary>The name without its unit.</summary>
    public string Stem { get; init; } = Name;

    /// <summary>A cell's number, in the first unit of its dimension, over what is stored.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>While a table lacks it, a column in a unit of its kind is not passed over unasked.</summary>
    public bool Vital { get; init; } = true;

    public static string WordsFor(string stem) => CaseWords.GetValueOrDefault(stem, "");

    /// <summary>The keys of a case, or of a part of one, that a single cell can give.</summary>
    public static List<Column> Of(IEnumerable<Key> keys) => [.. keys.Where(key => key.About is { InFileOnly: false } && key.Name is not ("bearing" or "liner"))
        .Select(key => new Column(key.Name, key.Type == typeof(double) ? key.Dimension : null, WordsFor(key.Stem)) { Stem = key.Stem, Vital = key.Stem is "radial_load" or "axial_load" or "speed" or "operating_temperature" })];
}
