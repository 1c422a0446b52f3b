using BearingAdvisor.Cases;

namespace BearingAdvisor.Presentation.Inches;

/// <summary>
/// A case's figures, so that 675 lbf, which a sentence has as 3000 N, does not come back as 674. Lengths are left out:
/// a shaft of 49.99 mm must not lend its figure to a bore of 50.
/// </summary>
internal sealed class GivenFigures
{
    private readonly Dictionary<string, List<double>> byUnit = [];

    public GivenFigures(params IEnumerable<BearingCase> cases) => GatherEach(cases);

    /// <summary>The unit, knowing the figures that were given in it.</summary>
    public InchUnit For(InchUnit unit) =>
        byUnit.TryGetValue(unit.Metric, out var given) ? unit with { Given = given } : unit;

    private void Gather(object part)
    {
        foreach (var key in Key.Of(part.GetType()))
        {
            switch (key.In(part))
            {
                case double figure when InchText.UnitOfField(key.Name) is { IsLength: false } unit:
                    byUnit.TryAdd(unit.Metric, []);
                    byUnit[unit.Metric].Add(figure);
                    break;
                case { } nested when key.About?.InFileOnly == true:
                    GatherEach(nested as IEnumerable<object> ?? [nested]);
                    break;
            }
        }
    }

    private void GatherEach(IEnumerable<object> parts)
    {
        foreach (var part in parts)
        {
            Gather(part);
        }
    }
}
