using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Designations;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Rolling;

/// <summary>A catalogue row beside a typed marking of the same number: what they share and where they differ.</summary>
/// <param name="Own">The row's own designation, read.</param>
internal sealed record MarkedRow(Bearing Row, Marking Own, Marking Typed)
{
    /// <summary>The typed marks that the row does not have.</summary>
    public IReadOnlyList<Mark> Lacking { get; } = Beyond(DesignMarks(Typed), Own);

    /// <summary>The row's marks that were not typed.</summary>
    public IReadOnlyList<Mark> Extra { get; } = Beyond(DesignMarks(Own), Typed);

    /// <summary>Its figures may stand for the typed bearing's.</summary>
    public bool CanStandIn => HasClosure && SuitsApartFromClosure;

    /// <summary>Seals take room from the rolling elements of some types, whose open rows rate too high.</summary>
    public bool CanStandInButForClosure
    {
        get
        {
            var keepsRatingsWhenClosed =
                Row is { Type: BearingType.DeepGrooveBall } or { Design: "double-row", IsBall: true };
            return SuitsApartFromClosure && (Row.Sealing != "open" || keepsRatingsWhenClosed);
        }
    }

    /// <summary>One of <see cref="StandIns"/>, where the row is not the typed bearing's own.</summary>
    public string? StandIn { get; init; }

    /// <summary>With no sleeve typed, that for a metric shaft is meant.</summary>
    public bool HasSleeve =>
        Typed.Sleeve is { } sleeve
            ? MarkingText.Key(sleeve) == MarkingText.Key(Row.Sleeve ?? "")
            : Row.Sleeve is null || double.IsInteger(Row.ShaftMm ?? 0);

    public bool HasDesign => Own.Effect("design") == Typed.Effect("design");

    public bool HasCage => Row.Cage == Typed.Effect("cage");

    /// <summary>It has the typed marks and no others, and its closure is spelt as typed.</summary>
    public bool IsSpeltAsTyped =>
        Lacking.Count == 0 && Extra.Count == 0 && ClosureCode(Own) == ClosureCode(Typed) && StandIn is null;

    private bool SuitsApartFromClosure => HasAngle && HasVariant && AllowsCage && HasRatings;

    // Every insert is sealed, whether its marking says so or not.
    private bool HasClosure => Own.Effect("closure") == Typed.Effect("closure") || Row.Type == BearingType.InsertBall;

    // A marking that gives no angle means an ordinary design.
    private bool HasAngle =>
        Typed.Effect("angle") is { } angle
            ? angle == (Own.Effect("angle") ?? Wording.Of(Row.ContactAngleDeg))
            : !Own.Marks.Any(mark => mark.Has("special"));

    // A typed taper or groove is added to a row without one. The other variants have ratings or sizes of their own.
    private bool HasVariant =>
        Row.Variant is not null
            ? Own.Marks.Select(mark => mark.Value("variant")).OfType<string>().All(Typed.HasVariant)
            : !(Typed.HasVariant("stainless") || Typed.HasVariant("flanged") || Typed.HasVariant("spindle"));

    // A machined cage runs no slower than another, so any row is on the safe side for it.
    private bool AllowsCage => HasCage || Row.Cage is null || Typed.Effect("cage") is null or "machined";

    // An unknown mark may mean anything, so only a row that has it will do.
    private bool HasRatings =>
        Lacking.All(mark => mark.Meaning is not null) && !Lacking.Concat(Extra).Any(mark => mark.Has("other-ratings"));

    // Clearance, precision, grease and heat treatment change no catalogue figure; closures are compared by kind.
    private static IEnumerable<Mark> DesignMarks(Marking marking) =>
        marking
            .Marks.Where(mark => MayMarkDesign(mark, marking.System))
            .Where(mark => !mark.Has("closure") && !mark.Has("stabilised") && !mark.Has("arrangement"));

    // A GOST prefix gives only classes, such as precision and clearance.
    private static bool MayMarkDesign(Mark mark, DesignationSystem system) =>
        mark.Position == "suffix" || (mark.Position == "prefix" && system == DesignationSystem.Iso);

    // Letters that could not be read are not the known code that they resemble: 7206 CB is no 7206 BECBP.
    private static List<Mark> Beyond(IEnumerable<Mark> marks, Marking other)
    {
        static (string Code, bool IsKnown) Identity(Mark mark) => (mark.Code, mark.Meaning is not null);
        return [.. marks.ExceptBy(DesignMarks(other).Select(Identity), Identity)];
    }

    private static string? ClosureCode(Marking marking) =>
        marking.Marks.LastOrDefault(mark => mark.Has("closure"))?.Code;
}
