using BearingAdvisor.Cases;

namespace BearingAdvisor.Web.Forms;

/// <summary>
/// What one thing that a form says, such as "family.plain", means for its other keys. A key of a row is named with
/// its list, as in "gears.hand".
/// </summary>
/// <param name="First">The keys that it brings out of their folds.</param>
/// <param name="OnlyHere">The keys that apply in it, and in no situation that does not list them too.</param>
/// <param name="NotHere">The keys that it rules out.</param>
internal sealed record Situation(string Name, string[] First, string[] OnlyHere, string[] NotHere)
{
    public static IReadOnlyList<Situation> All { get; } = EmbeddedTable.Read("form-keys").ConvertAll(FromRow);

    private static HashSet<string> Conditional { get; } = [.. All.SelectMany(situation => situation.OnlyHere)];

    /// <summary>What holds for a kind of form, whatever is filled in.</summary>
    public static Situation OfForm(string kind) => All.Single(situation => situation.Name == $"form.{kind}");

    public static List<Situation> Named(ICollection<string> names) =>
        [.. All.Where(situation => names.Contains(situation.Name))];

    public static bool Allow(List<Situation> present, string key)
    {
        if (present.Exists(situation => situation.NotHere.Contains(key)))
        {
            return false;
        }

        return !Conditional.Contains(key) || present.Exists(situation => situation.OnlyHere.Contains(key));
    }

    private static Situation FromRow(string[] cells) =>
        new(cells[0], KeysIn(cells[1]), KeysIn(cells[2]), KeysIn(cells[3]));

    private static string[] KeysIn(string cell) => cell.Split(", ", StringSplitOptions.RemoveEmptyEntries);
}
