namespace BearingAdvisor.Web.Parts;

/// <summary>By the title of a row in an answer, what the rules call its subject.</summary>
internal static class RowTopics
{
    private static readonly Dictionary<string, string[]> ByTitle = new()
    {
        // A rolling bearing
        ["Order"] = ["order"],
        ["Life"] = ["life", "load"],
        ["Inside"] = ["load_zone"],
        ["Stiffness"] = ["load_zone"],
        ["Preload"] = ["preloading"],
        ["End play"] = ["preloading"],
        ["Friction"] = ["friction", "instrument"],
        ["Heat"] = ["heat", "thermal"],
        ["Lubrication"] = ["lubrication"],
        ["Lubricant"] = ["lubricant"],
        ["Changeover"] = ["changeover"],
        ["Upkeep"] = ["grease", "oil_change_months"],
        ["Seal"] = ["seal"],
        ["Shaft"] = ["fits"],
        ["Housing"] = ["fits"],
        ["Execution"] = ["clearance"],
        ["Mounting"] = ["mounting"],

        // A plain bearing
        ["Journal"] = ["radial"],
        ["Thrust face"] = ["thrust"],
        ["Build"] = ["build"],
        ["Wear life"] = ["wear"],
        ["Clearance"] = ["oil_film"],
        ["Supply"] = ["oil_film"],
        ["Film"] = ["film"],
        ["Pad"] = ["hydrostatic"],
        ["Pressure"] = ["hydrostatic"],
        ["Oil"] = ["hydrostatic"],
        ["Power"] = ["hydrostatic"],
        ["Materials"] = ["instrument"],
        ["Contact"] = ["instrument"],

        // A shaft
        ["Steel"] = ["steel.figures", "steel_grade"],
        ["Largest"] = ["shaft"],
        ["Critical"] = ["critical-speed"],
        ["On bearings"] = ["sprung_shaft"],
        ["Bearings"] = ["arrangement"],

        // A diagnosis or a recording
        ["Began as"] = ["follows"],
        ["Causes found"] = ["causes"],
        ["Usual causes"] = ["causes"],
        ["Geometry"] = ["frequencies_origin"],
        ["Velocity"] = ["zone"],
    };

    /// <summary>The topics to try in turn. What follows a comma in the title only qualifies it.</summary>
    public static string[] Of(string title) => ByTitle.GetValueOrDefault(title.Split(',')[0], []);
}
