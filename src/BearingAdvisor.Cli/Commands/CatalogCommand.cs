using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Commands;

internal static class CatalogCommand
{
    public static void Define(Command command, Terminal terminal) =>
        command.Offer([
            Search(terminal),
            Show(terminal),
            Listing(
                terminal,
                "liners",
                "Liner materials with their limits",
                catalog => catalog.Liners,
                CatalogView.WriteLiners
            ),
            Listing(
                terminal,
                "lubricants",
                "Greases and oils",
                catalog => catalog.Lubricants,
                CatalogView.WriteLubricants
            ),
            Listing(
                terminal,
                "materials",
                "Materials of rings, cages and journals",
                catalog => catalog.Materials,
                CatalogView.WriteMaterials
            ),
            Listing(terminal, "steels", "Steels for shafts", catalog => catalog.Steels, CatalogView.WriteSteels),
            Listing(
                terminal,
                "sources",
                "The works that rules and figures cite",
                catalog => catalog.Sources,
                CatalogView.WriteSources
            ),
            .. ImportCommands.All(terminal),
        ]);

    private static Command Listing<T>(
        Terminal terminal,
        string name,
        string description,
        Func<Catalog, T> rows,
        Action<Page, T> write
    )
        where T : notnull =>
        new Command(name, description).Printing(terminal, (advisor, _) => rows(advisor.Catalog), write);

    private static Command Search(Terminal terminal)
    {
        Argument<string[]> text = new("text")
        {
            Description = "Part of a designation",
            Arity = ArgumentArity.ZeroOrMore,
        };
        Command command = new("search", "List the bearings that match") { text };
        var flags = new CaseFlags(
            command,
            Key.OfCase.Where(key => key.Stem is "bore" or "type" or "maker" or "max_outside" or "max_width")
        );
        return command.Printing(
            terminal,
            (advisor, parsed) =>
            {
                var wanted = CaseBinder.Bind(flags.Entries(parsed));
                return advisor.Catalog.Search(FilterFor(wanted, parsed.GetValue(text) ?? [], advisor.Catalog));
            },
            CatalogView.WriteList
        );
    }

    private static BearingFilter FilterFor(BearingCase wanted, string[] words, Catalog catalog)
    {
        if (Array.Find(words, CommandParts.IsFlag) is { } flag)
        {
            throw new CaseException(flag, "there is no such flag. See --help.");
        }

        return new()
        {
            Text = string.Concat(words),
            Maker = wanted.Maker is null ? null : Spelling.OneOf("maker", wanted.Maker, catalog.Makers),
            Type = wanted.Type,
            BoreMm = wanted.BoreMm,
            MaxOutsideMm = wanted.MaxOutsideMm,
            MaxWidthMm = wanted.MaxWidthMm,
        };
    }

    private static Command Show(Terminal terminal)
    {
        Argument<string[]> designation = new("bearing")
        {
            Description = "A designation",
            Arity = ArgumentArity.OneOrMore,
        };
        Command command = new("show", "Every figure of a bearing, from each maker") { designation };
        var flags = new CaseFlags(command, Key.OfCase.Where(key => key.Stem is "maker" or "system"));
        return command.Printing<IReadOnlyList<Bearing>>(
            terminal,
            (advisor, parsed) =>
            {
                var finder = new BearingFinder(advisor.Catalog, CaseBinder.Bind(flags.Entries(parsed)));
                return finder.FindAll(string.Join(' ', parsed.GetRequiredValue(designation)));
            },
            CatalogView.WriteFigures
        );
    }
}
