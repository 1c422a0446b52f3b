using System.CommandLine;
using BearingAdvisor.Cases;
using BearingAdvisor.Cli.Output;
using BearingAdvisor.Mechanics;
using BearingAdvisor.Presentation;
using BearingAdvisor.Rolling;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Cli.Commands;

internal static class CatalogCommand
{
    public static void Define(Command command, Terminal terminal) =>
        command.Offer([
            Search(terminal),
            Show(terminal),
            new Command("liners", "Liner materials with their limits").Printing(
                terminal,
                (advisor, _) => advisor.Catalog.Liners,
                CatalogView.WriteLiners
            ),
            new Command("lubricants", "Greases and oils").Printing(
                terminal,
                (advisor, _) => advisor.Catalog.Lubricants,
                (page, rows) => page.Table(rows.Select(row => new[] { row.Name, Naming.Of(row) }))
            ),
            new Command("materials", "Materials of rings, cages and journals").Printing(
                terminal,
                (advisor, _) => advisor.Catalog.Materials,
                (page, rows) => page.Table(rows.Select(row => new[] { row.Name, row.Part, row.Description }))
            ),
            new Command("steels", "Steels for shafts").Printing(
                terminal,
                (advisor, _) => advisor.Catalog.Steels,
                (page, rows) =>
                    page.Table(
                        rows.Select(row =>
                            new[]
                            {
                                row.Id,
                                $"{ShaftSummary.Words(row)}, up to {Reasoning.Wording.Number(row.DMaxMm)} mm",
                            }
                        )
                    )
            ),
            new Command("sources", "The works that rules and figures cite").Printing(
                terminal,
                (advisor, _) => advisor.Catalog.Sources,
                (page, rows) => page.Table(rows.Select(row => new[] { row.Key, row.Title }))
            ),
            .. ImportCommands.All(terminal),
        ]);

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
                var (wanted, words) = (CaseBinder.Bind(flags.Entries(parsed)), parsed.GetValue(text) ?? []);
                return Array.Find(words, word => word.StartsWith("--", StringComparison.Ordinal)) is { } flag
                    ? throw new CaseException(flag, "there is no such flag. See --help.")
                    : advisor.Catalog.Search(
                        new BearingFilter
                        {
                            Text = string.Concat(words),
                            Maker = wanted.Maker is null
                                ? null
                                : Spelling.OneOf("maker", wanted.Maker, advisor.Catalog.Makers),
                            Type = wanted.Type,
                            BoreMm = wanted.BoreMm,
                            MaxOutsideMm = wanted.MaxOutsideMm,
                            MaxWidthMm = wanted.MaxWidthMm,
                        }
                    );
            },
            CatalogView.WriteList
        );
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
                new BearingFinder(advisor.Catalog, CaseBinder.Bind(flags.Entries(parsed))).FindAll(
                    string.Join(' ', parsed.GetRequiredValue(designation))
                ),
            CatalogView.WriteFigures
        );
    }
}
