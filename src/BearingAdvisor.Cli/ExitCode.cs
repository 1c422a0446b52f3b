namespace BearingAdvisor.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>There is an answer, and it is a fail, is incomplete or found a problem.</summary>
    public const int DoesNotHold = 1;
    public const int BadInput = 2;

    /// <summary>A fault of the storage or of the program.</summary>
    public const int Trouble = 3;
    public const int Interrupted = 130;

    public static int Of(bool holds) => holds ? Success : DoesNotHold;
}
