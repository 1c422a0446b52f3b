namespace BearingAdvisor.Reasoning.RuleFiles;

/// <summary>The two words of a flag.</summary>
internal static class Flag
{
    public static bool IsWord(object value) => value is "yes" or "no";

    /// <summary>YAML's other spellings of the two become yes and no; any other word stays as it is.</summary>
    public static string Read(string word) =>
        word switch
        {
            "true" or "True" or "TRUE" or "Yes" or "YES" => "yes",
            "false" or "False" or "FALSE" or "No" or "NO" => "no",
            _ => word,
        };
}
