using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Selection;

/// <summary>With no machine named: which of the things that were not said would change the pick. Each is run.</summary>
internal static class Unknowns
{
    private static readonly int MostNamed = SearchSettings.Count("unknowns.most");

    private static readonly List<Unknown> InOrder = EmbeddedTable
        .Read("unknowns")
        .ConvertAll(row => new Unknown(row[0], BearingCase.Parse(row[1]), row[2].Split(' '), row[3]));

    public static Answer AddTo(Answer advised, Func<BearingCase, Answer> adviseAgain)
    {
        var seat = advised.Input;
        var isOpen = seat is { Machine: null, OwnMachine: null, Traits: null };
        if (!isOpen || advised.Results.Family != Family.Rolling || PickOf(advised) is not { } pick)
        {
            return advised;
        }

        Cure? Try(Unknown unknown)
        {
            var changed = unknown.AppliedTo(seat);
            var answer = adviseAgain(changed);
            if (!CureSearch.Holds(answer) || PickOf(answer) is not { } other || other == pick)
            {
                return null;
            }

            return new(unknown.Kind, $"{unknown.Words}, take {other}.", Guaranteed.Value(answer.Verdict), changed);
        }

        List<Cure> decisive = [];
        var open = InOrder.Where(unknown => !unknown.IsSettledIn(seat));
        foreach (var together in open.Chunk(MostNamed).TakeWhile(_ => decisive.Count == 0))
        {
            decisive.AddRange(OnAllCores.Map(together, Try).OfType<Cure>());
        }

        return advised with
        {
            Results = advised.Results with { Unknowns = decisive },
        };
    }

    private static string? PickOf(Answer answer) =>
        answer.Results switch
        {
            { A.Bearing: not null, B.Bearing: not null } both => NameOfBoth(NameOf(both.A), NameOf(both.B)),
            { Bearing: not null } one => NameOf(one),
            _ => null,
        };

    private static string NameOfBoth(string? a, string? b) => a == b ? $"{a} at both ends" : $"{a} and {b}";

    private static string? NameOf(Results seat) =>
        seat.Bearing is { Sleeve: not null, Housing: null } onSleeve
            ? $"{onSleeve.Name} in a plummer block"
            : seat.Bearing?.Name;

    /// <param name="SettledBy">The keys of which any one shows that the user has thought of it.</param>
    private sealed record Unknown(string Kind, BearingCase Change, string[] SettledBy, string Words)
    {
        public bool IsSettledIn(BearingCase seat) =>
            Key.OfCase.Any(key => SettledBy.Contains(key.Name) && key.In(seat) is not null);

        public BearingCase AppliedTo(BearingCase seat)
        {
            var changed = seat with { };
            foreach (var key in Key.OfCase.Where(key => key.In(Change) is not null))
            {
                key.Property.SetValue(changed, key.In(Change));
            }

            return changed;
        }
    }
}
