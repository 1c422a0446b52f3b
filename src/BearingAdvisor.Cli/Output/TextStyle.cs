namespace BearingAdvisor.Cli.Output;

/// <summary>The terminal's codes (SGR) for how a line is shown. The colours are bold too.</summary>
internal static class TextStyle
{
    public const string Bold = "1";
    public const string Red = "1;31";
    public const string Green = "1;32";
    public const string Yellow = "1;33";
}
