// Raises each number of the built-in rules by 20 %, one at a time, and reports those that no case notices.
// Arguments, if any, are the starts of the ids of the rules to try.
using BearingAdvisor;
using BearingAdvisor.Inference;
using BearingAdvisor.Reasoning.RuleFiles;
using RuleMutations;

const double LeastShare = 0.95;

var mutations = Hunt.Rules.Where(IsWanted).SelectMany(Mutation.Of);
var results = OnAllCores.Map(mutations, mutation => (Mutation: mutation, Catch: Hunt.For(mutation)));
if (results.Length == 0)
{
    Console.WriteLine("No rule with a number has such an id.");
    return 2;
}

foreach (var (mutation, _) in results.Where(result => result.Catch == Catch.Missed))
{
    Console.WriteLine($"Not caught: {mutation.Name} ({mutation.Original.Place})");
}

Console.WriteLine($"\n{"", -12}{"changed", 8}{"caught", 8}{"share", 9}   only by concludes");
var kinds = results.ToLookup(result => result.Mutation.Kind, result => result.Catch);
foreach (var kind in kinds.OrderBy(kind => kind.Key))
{
    PrintRow(kind.Key.ToString(), [.. kind]);
}

List<Catch> all = [.. results.Select(result => result.Catch)];
PrintRow("All", all);
return ShareCaught(all) >= LeastShare && ShareCaught([.. kinds[Kind.Values]]) >= LeastShare ? 0 : 1;

bool IsWanted(FileRule rule) =>
    args.Length == 0 || args.Any(start => rule.Id.StartsWith(start, StringComparison.Ordinal));

static double ShareCaught(List<Catch> catches) =>
    catches.Count == 0 ? 1 : catches.Average(one => one == Catch.Missed ? 0.0 : 1.0);

static void PrintRow(string title, List<Catch> catches)
{
    var caught = catches.Count(one => one != Catch.Missed);
    var inTrace = catches.Count(one => one == Catch.InTraceOnly);
    Console.WriteLine($"{title, -12}{catches.Count, 8}{caught, 8}{100 * ShareCaught(catches), 7:0.0} %{inTrace, 6}");
}
