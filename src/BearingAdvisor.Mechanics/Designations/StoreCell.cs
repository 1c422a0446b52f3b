namespace BearingAdvisor.Mechanics.Designations;

/// <summary>A number in a cell, with its marks, and each way to read it.</summary>
internal sealed record WrittenNumber(string Text, IReadOnlyList<Marking> Readings)
{
    public bool FullyRead => Readings.Any(reading => reading.FullyRead);
}

/// <summary>What a cell of a stores list says of one bearing.</summary>
/// <param name="Numbers">The first is the bearing's own, and any others are its counterparts.</param>
/// <param name="Bare">The cell without the words, sizes and makers that were understood.</param>
internal sealed record StoreCell(IReadOnlyList<WrittenNumber> Numbers, string Bare)
{
    public string? Maker { get; init; }
    public MeasuredSize? Size { get; init; }
    public BearingType? Type { get; init; }

    /// <summary>Words that were not understood, and stand apart from the number.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];

    public IReadOnlyList<Marking> Readings => Numbers is [var own, ..] ? own.Readings : [];

    public bool IsOnlyASize => Size is not null && Numbers.Count == 0;
}
