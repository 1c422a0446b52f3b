using BearingAdvisor.Diagnosis;

namespace BearingAdvisor.Cli.Commands;

/// <summary>Asks, one at a time, for the observation that best separates the leading modes.</summary>
/// <param name="advisor">One that keeps no record; only the finished case is a decision.</param>
internal sealed class Interview(Terminal terminal, Advisor advisor) : IDisposable
{
    private readonly StreamReader keyboard = new(terminal.In, leaveOpen: true);

    public BearingCase Hold(BearingCase given)
    {
        var family = ObservationFinder.FamilyOf(advisor.Catalog, given) ?? AskFamily();
        var dismounted = given.Dismounted ?? AskIfDismounted();
        var told = given with { Family = family, Dismounted = dismounted };
        told = AskWhatWasNoticed(told, family);
        told = AskFurther(told);
        terminal.Page.Text("");
        return told;
    }

    public void Dispose() => keyboard.Dispose();

    private Family AskFamily() =>
        Choose("Is it a rolling or a plain bearing? [R/p]", "rp") == "p" ? Family.Plain : Family.Rolling;

    private bool AskIfDismounted() =>
        Choose("Is it out of the machine, so that you can look at it? [y/N]", "yn") == "y";

    private BearingCase AskWhatWasNoticed(BearingCase told, Family family)
    {
        while (told.Observations is null)
        {
            var reply = Ask("What did you notice? Divide with commas, as in: hot, squeal, rust");
            if (reply is null)
            {
                break;
            }

            try
            {
                var words = reply.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
                var found = ObservationFinder.Find(advisor.Catalog, family, "observations", words);
                if (found.Count > 0)
                {
                    told = told with { Observations = [.. found.Select(observation => observation.Id)] };
                }
            }
            catch (CaseException unknown)
            {
                terminal.Page.Text(unknown.Message);
            }
        }

        return told;
    }

    private BearingCase AskFurther(BearingCase told)
    {
        for (var asked = 0; Questioning.Next(advisor.Diagnose(told), asked) is { } next; asked++)
        {
            var reply = Choose($"{next.Description}? [y]es, [n]o, Enter if unknown, [q] to finish", "ynq");
            if (reply is null or "q")
            {
                break;
            }

            bool? wasSeen = reply.Length == 0 ? null : reply == "y";
            told = Questioning.With(told, next.Observation, wasSeen);
        }

        return told;
    }

    /// <summary>One of the letters; an empty text for Enter alone, and null at the end of the input.</summary>
    private string? Choose(string question, string letters)
    {
        while (true)
        {
            var reply = Ask(question)?.ToLowerInvariant();
            if (string.IsNullOrEmpty(reply))
            {
                return reply;
            }

            if (letters.Contains(reply[0], StringComparison.Ordinal))
            {
                return reply[..1];
            }

            terminal.Page.Text($"Type one of: {string.Join(", ", letters.ToCharArray())}.");
        }
    }

    private string? Ask(string question)
    {
        terminal.Page.Text(question);
        terminal.Out.Write("> ");
        return keyboard.ReadLine()?.Trim();
    }
}
