using System.Runtime.CompilerServices;

namespace BearingAdvisor.Cases;

/// <summary>Takes a value that validation has required. Its absence is a fault of the program, not a zero.</summary>
internal static class Guaranteed
{
    public static T Value<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct => value ?? throw new InvalidOperationException($"Validation let {name} be missing.");
}
