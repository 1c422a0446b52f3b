using BearingAdvisor.Cases;
using BearingAdvisor.Reasoning;

namespace BearingAdvisor.Shafts;

/// <summary>Refuses a key that the job would not read, as it must not look as if it had been checked.</summary>
internal static class IdleShaftKeys
{
    public static void Refuse(BearingCase shaft)
    {
        RefuseDrive(shaft);
        RefuseKeysOfWholeShaft(shaft);
        RefuseKeysOfPlainBearings(shaft);
        RefuseKeysOfFirstSize(shaft);
    }

    private static void RefuseDrive(BearingCase shaft)
    {
        var key = shaft.TorqueNm is null ? "power" : "torque";
        var drive = shaft.TorqueNm ?? shaft.PowerKw;
        if (shaft.Section is not null)
        {
            RefuseIfGiven(key, drive, "Give the torque inside the section.");
        }

        if (shaft.Segments is not null && shaft.Gears is null or [])
        {
            RefuseIfGiven(key, drive, "Add the gears or couplings where it comes in and goes out.");
        }
    }

    private static void RefuseKeysOfWholeShaft(BearingCase shaft)
    {
        if (shaft.Segments is null)
        {
            const string ForBearings = "It is for the bearings of a whole shaft";
            RefuseIfGiven("load_factor", shaft.LoadFactor, $"{ForBearings}; multiply the moments by it.");
            RefuseIfGiven("reliability", shaft.ReliabilityPercent, $"{ForBearings}; give required_safety.");
        }

        if (shaft.Weight == true && (shaft.Segments is null || shaft.Vertical == true))
        {
            RefuseIfGiven("weight", "yes", "It is for a whole, level shaft; on an upright one give it as Fx.");
        }
    }

    private static void RefuseKeysOfPlainBearings(BearingCase shaft)
    {
        if (ShaftOutline.HasPlain(shaft))
        {
            return;
        }

        RefuseIfGiven("lubrication", shaft.Lubrication, "It is for plain bearings; for rolling ones name a lubricant.");
        if (shaft.DescribesFilm)
        {
            throw new CaseException(
                PlainValidator.FilmKeys(shaft),
                "it is for the film of a plain bearing. Remove it, or add family: plain; "
                    + "rolling bearings take lubricant and operating_temperature."
            );
        }
    }

    private static void RefuseKeysOfFirstSize(BearingCase shaft)
    {
        const string ForFirstSize = "It is for a first size";
        var isFirstSize = shaft.Segments is null && shaft.Section is null;
        if (!isFirstSize)
        {
            RefuseIfGiven("bending", shaft.BendingNm, $"{ForFirstSize}; give it inside the section, or as loads.");
            RefuseIfGiven("bore_ratio", shaft.BoreRatio, $"{ForFirstSize}; give the section or each segment its bore.");
        }

        if (!isFirstSize || shaft.BendingNm is not null)
        {
            RefuseIfGiven("allowable_shear", shaft.AllowableShearMpa, $"{ForFirstSize} from torque alone; remove it.");
        }
    }

    private static void RefuseIfGiven(string key, object? value, string cure) =>
        Requirements.Require(value is null, key, $"{Wording.Of(value)} would have no effect. {cure}");
}
