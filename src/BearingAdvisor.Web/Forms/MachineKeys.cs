using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Web.Forms;

/// <summary>What a form asks first about one kind of machine.</summary>
/// <param name="Loading">How its loads are usually known.</param>
internal sealed record MachineKeys(Loading Loading, string[] Keys)
{
    public static IReadOnlyDictionary<string, MachineKeys> ByMachine { get; } =
        EmbeddedTable.Read("machine-keys").ToDictionary(cells => cells[0], FromRow);

    public static MachineKeys? Of(CaseForm form) => ByMachine.GetValueOrDefault(form["machine"]);

    private static MachineKeys FromRow(string[] cells) => new(Wording.Parse<Loading>(cells[1]), cells[2].Split(", "));
}
