using System.ComponentModel;
using System.Diagnostics;

namespace BearingAdvisor.Cli;

internal static class Browser
{
    /// <summary>Hands the address to the user's usual browser. False if the system has none.</summary>
    public static bool TryOpen(string address)
    {
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(address) { UseShellExecute = true });
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
