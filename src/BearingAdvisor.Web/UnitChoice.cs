using BearingAdvisor.Cases;

namespace BearingAdvisor.Web;

/// <summary>The units that this browser's user has chosen, which a cookie remembers.</summary>
internal static class UnitChoice
{
    private const string Cookie = "units";

    public static UnitSystem UnitSystem(this HttpContext http) =>
        http.Request.Cookies[Cookie] == "inch" ? Cases.UnitSystem.Inch : Cases.UnitSystem.Metric;
}
