using BearingAdvisor.Cases;

namespace BearingAdvisor.Web.Forms;

/// <summary>A key at its place in a form.</summary>
public sealed class Slot
{
    /// <param name="prefix">Of the part or row that it is in, such as "gears[2].".</param>
    internal Slot(Key key, string prefix = "") => (Key, Prefix) = (key, prefix);

    internal Key Key { get; }

    internal string Prefix { get; }
}
