namespace BearingAdvisor.Presentation.Drawings;

/// <summary>A named layer of a drawing, with its pen.</summary>
/// <param name="CadColour">By the colour index of CAD programs.</param>
/// <param name="Weight">The width of its lines, as a share of the height of the lettering.</param>
internal sealed record Layer(string Name, int CadColour, string Colour, double Weight)
{
    private const string Ink = "#1f2933";
    private const string Grey = "#6b7785";
    private const string Blue = "#0b5c8a";
    private const double Thick = 0.17;
    private const double Thin = 0.07;

    public static Layer Shaft { get; } = new("SHAFT", 7, Ink, Thick);
    public static Layer Bearing { get; } = new("BEARING", 7, Ink, Thick);
    public static Layer Housing { get; } = new("HOUSING", 7, Ink, Thick);
    public static Layer Sleeve { get; } = new("SLEEVE", 7, Ink, Thick);
    public static Layer Seals { get; } = new("SEALS", 7, Ink, Thick);

    /// <summary>Every edge whose place no figure gives, so that nobody measures it.</summary>
    public static Layer Schematic { get; } = new("SCHEMATIC", 8, Grey, 0.1);
    public static Layer Hatching { get; } = new("HATCHING", 9, "#9aa5b1", 0.05);
    public static Layer Centre { get; } = new("CENTRE", 1, Ink, Thin);
    public static Layer Dimensions { get; } = new("DIMENSIONS", 150, Blue, Thin);
    public static Layer Notes { get; } = new("NOTES", 7, Ink, Thin);

    /// <summary>Dash, gap, dot and gap of the centre line, in heights of the lettering.</summary>
    public static IReadOnlyList<double> CentreDashes { get; } = [4, 0.7, 0.5, 0.7];

    /// <summary>In the order of drawing.</summary>
    public static IReadOnlyList<Layer> All { get; } =
    [Hatching, Schematic, Shaft, Bearing, Housing, Sleeve, Seals, Centre, Dimensions, Notes];

    /// <summary>This layer for an edge that a figure fixes, and else the schematic one.</summary>
    public Layer IfKnown(bool isKnown) => isKnown ? this : Schematic;
}
