using BearingAdvisor.Cases;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Storage;

namespace BearingAdvisor.General;

/// <summary>The lubricants that a case names or describes.</summary>
internal static class LubricantFinder
{
    public static Lubricant? Given(Catalog catalog, BearingCase seat) => Given(catalog, GivenLubrication.Of(seat));

    public static Lubricant? Given(Catalog catalog, GivenLubrication given)
    {
        if (given.Described is { } described)
        {
            return WithViscosityAt100(catalog, described);
        }

        if (given.Name is not { } name)
        {
            return null;
        }

        const string Otherwise = ", or give an SAE grade, or its own figures in a case file";
        return Find(catalog.Lubricants, name)
            ?? SaeOil(catalog, name)
            ?? throw Unknown(catalog.Lubricants, "lubricant", name, Otherwise);
    }

    public static Lubricant? InUse(Catalog catalog, BearingCase seat) => InUse(catalog, GivenLubrication.Of(seat));

    public static Lubricant? InUse(Catalog catalog, GivenLubrication given)
    {
        if (given.CurrentGrease is not { } name)
        {
            return null;
        }

        var greases = catalog.Lubricants.Where(known => known.Kind == "grease");
        return Find(greases, name)
            ?? throw Unknown(greases, "current_grease", name, "; an unknown grease must be cleaned out");
    }

    /// <summary>For a plain bearing. A bare number is an ISO grade.</summary>
    public static Lubricant? Oil(Catalog catalog, string? name)
    {
        if (name is null)
        {
            return null;
        }

        var oils = catalog.Lubricants.Where(CanCarryFilm);
        var grade = name.All(char.IsAsciiDigit) ? "VG " + name : name;
        return oils.FirstOrDefault(known => known.Name == name)
            ?? Find(oils, grade)
            ?? SaeOil(catalog, grade)
            ?? throw Unknown(
                oils,
                "oil",
                grade,
                " for oils from VG 7 up, or give a grade such as SAE 30, or viscosity"
            );
    }

    /// <summary>The oil that the case gives a plain bearing, under either key.</summary>
    public static Lubricant? GivenOil(Catalog catalog, BearingCase seat)
    {
        var given = Oil(catalog, seat.Oil) ?? Given(catalog, seat);
        return given is not null && CanCarryFilm(given) ? given : null;
    }

    // A data sheet may give the viscosity index in place of the second viscosity.
    private static Lubricant WithViscosityAt100(Catalog catalog, Lubricant described)
    {
        if (described is not { Viscosity100: null, Viscosity40: { } at40, ViscosityIndex: { } index })
        {
            return described;
        }

        return described with
        {
            Viscosity100 = catalog.ViscosityIndex().At100(at40, index),
        };
    }

    private static bool CanCarryFilm(Lubricant lubricant) =>
        lubricant is { Kind: "oil", Viscosity40: not null, Viscosity100: not null };

    private static Lubricant? Find(IEnumerable<Lubricant> among, string typed)
    {
        var key = MarkingText.Key(typed);
        return among.FirstOrDefault(known => Spellings(known).Any(name => MarkingText.Key(name) == key));
    }

    private static IEnumerable<string> Spellings(Lubricant known) =>
        [known.Name, known.Maker + known.Name, known.Name.Replace("ISO ", "", StringComparison.Ordinal)];

    // The W of 10W-40 marks it as an SAE grade; a bare 30 could be of any scale.
    private static Lubricant? SaeOil(Catalog catalog, string typed)
    {
        var key = MarkingText.Key(typed);
        if (!key.StartsWith("SAE", StringComparison.Ordinal) && key.Contains('W', StringComparison.Ordinal))
        {
            key = "SAE" + key;
        }

        return Find(catalog.Names.SaeOils, catalog.Names.Find("oil", key)?.StandsFor ?? key);
    }

    private static CaseException Unknown(IEnumerable<Lubricant> among, string field, string typed, string otherwise)
    {
        var suggestion = Spelling.Suggest(typed, among.Select(known => known.Name));
        return new(
            field,
            $"{Spelling.Quote(typed)} is not in the catalogue.{suggestion} See catalog lubricants{otherwise}."
        );
    }
}
