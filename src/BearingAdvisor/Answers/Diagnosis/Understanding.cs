namespace BearingAdvisor;

/// <summary>What was made of a description.</summary>
/// <param name="PassedOver">The clauses in which nothing was understood.</param>
public sealed record Understanding(IReadOnlyList<Understood> Items, IReadOnlyList<string> PassedOver);

/// <summary>Some words of a description, and their meaning.</summary>
/// <param name="Kind">seen or not-seen, for an observation; or reading, for the value of a key.</param>
/// <param name="Meaning">The id of the observation, or the key and its value.</param>
/// <param name="Corrected">The case says otherwise, and prevails.</param>
public sealed record Understood(string Words, string Kind, string Meaning, bool Corrected);
