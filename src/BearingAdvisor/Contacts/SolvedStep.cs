using BearingAdvisor.Mechanics;
using BearingAdvisor.Mechanics.Contact;

namespace BearingAdvisor.Contacts;

/// <summary>One step of a duty, with the loads inside the bearing.</summary>
/// <param name="TurnsAnHour">In an hour of the whole duty.</param>
internal sealed record SolvedStep(ContactDuty Duty, LoadDistribution Loads, double TurnsAnHour)
{
    /// <summary>The reference life of all the steps, by the sum of their damage; null if unknown or endless.</summary>
    public static double? LifeH(IEnumerable<SolvedStep> steps)
    {
        double? damageAnHour = 0;
        foreach (var step in steps.Where(step => step.TurnsAnHour > 0))
        {
            damageAnHour += step.TurnsAnHour / (1e6 * step.Loads.LifeMrev());
        }

        return damageAnHour > 0 && double.IsFinite(1 / damageAnHour.Value) ? 1 / damageAnHour : null;
    }

    public ContactFigures Figures(ContactModel model)
    {
        var bearing = model.Bearing;
        var axial = AxialState(model);
        return new()
        {
            Geometry = model.Geometry,
            GeometryOrigin = Insides.AreGiven(bearing) ? "given" : "estimated",
            RadialLoadN = Duty.RadialN,
            AxialLoadN = Duty.AxialN,
            OperatingClearanceUm = RowLayout.HasContactAngle(bearing) ? null : 1000 * Duty.ClearanceMm,
            TiltDeg = double.RadiansToDegrees(Loads.TiltRad),
            MomentNm = RowLayout.TakesTilt(bearing) ? Math.Round(Loads.MomentNmm) / 1000 + 0.0 : null,
            MaxElementLoadN = Loads.MaxElementLoadN,
            MaxStressMpa = Loads.MaxStressMpa,
            LoadedElements = Loads.LoadedElements,
            ElementLoadsN = Array.ConvertAll(Loads.ElementLoadsN, loadN => Math.Round(loadN, 2)),
            RadialDeflectionUm = 1000 * Loads.RadialMm,
            AxialDeflectionUm = 1000 * axial?.AxialMm,
            RadialStiffnessNUm = Loads.RadialStiffnessNMm / 1000,
            AxialStiffnessNUm = axial?.AxialStiffnessNMm / 1000,
            LiftOffN = Loads.LiftOffN,
        };
    }

    // The hand formula of a tapered bearing is for its thrust alone, and straight rollers take none.
    private LoadDistribution? AxialState(ContactModel model)
    {
        if (model.Bearing.Type == BearingType.TaperedRoller)
        {
            return model.Solve(Duty with { RadialN = 0 });
        }

        return model.Bearing.IsBall ? Loads : null;
    }
}
