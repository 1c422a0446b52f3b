namespace BearingAdvisor.Presentation;

/// <summary>A table with its heading. The first row names the columns.</summary>
internal sealed record Block(string Heading, List<string[]> Rows);
