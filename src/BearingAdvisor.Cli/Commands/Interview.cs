using BearingAdvisor.Diagnosis;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Asks, one at a time, for the observation that best separates the leading modes.</summary>
/// <param name="advisor">One that keeps no record; only the finished case is a decision.</param>
internal sealed class Interview(Terminal terminal, Advisor advisor)
{
    public BearingCase Hold(BearingCase seat)
    {
        using var keyboard = new StreamReader(terminal.In, leaveOpen: true);
        string? Ask(string question)
        {
            terminal.Page.Text(question);
            terminal.Out.Write("> ");
            return keyboard.ReadLine()?.Trim();
        }

        string? Choose(string question, string choices)
        {
            string? typed;
            while (
                (typed = Ask(question)?.ToLowerInvariant()) is { Length: > 0 }
                && !choices.Contains(typed[0], StringComparison.Ordinal)
            )
            {
                terminal.Page.Text($"Type one of: {string.Join(", ", choices.ToCharArray())}.");
            }

            return typed is { Length: > 0 } ? typed[..1] : typed;
        }

        var family = ObservationFinder.FamilyOf(advisor.Catalog, seat)
            ?? (Choose("Is it a rolling or a plain bearing? [R/p]", "rp") == "p" ? Family.Plain : Family.Rolling);
        seat = seat with
        {
            Family = family,
            Dismounted = seat.Dismounted
                ?? Choose("Is it out of the machine, so that you can look at it? [y/N]", "yn") == "y",
        };
        while (
            seat.Observations is null
            && Ask("What did you notice? Divide with commas, as in: hot, squeal, rust") is { } words
        )
        {
            try
            {
                var found = ObservationFinder.Find(
                    advisor.Catalog,
                    family,
                    "observations",
                    words.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                );
                seat = found.Count == 0 ? seat : seat with { Observations = [.. found.Select(word => word.Id)] };
            }
            catch (CaseException unknown)
            {
                terminal.Page.Text(unknown.Message);
            }
        }

        for (var asked = 0; Questioning.Next(advisor.Diagnose(seat), asked) is { } next; asked++)
        {
            var reply = Choose($"{next.Description}? [y]es, [n]o, Enter if unknown, [q] to finish", "ynq");
            if (reply is null or "q")
            {
                break;
            }

            seat = Questioning.With(seat, next.Observation, reply.Length == 0 ? null : reply == "y");
        }

        terminal.Page.Text("");
        return seat;
    }
}
