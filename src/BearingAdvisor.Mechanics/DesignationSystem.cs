namespace BearingAdvisor.Mechanics;

/// <summary>A way of numbering bearings. One number can be valid in both.</summary>
public enum DesignationSystem
{
    Iso,
    Gost,
}
