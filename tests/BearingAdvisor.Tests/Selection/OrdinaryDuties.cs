using BearingAdvisor.Mechanics;
using CsCheck;

namespace BearingAdvisor.Tests.Selection;

/// <summary>Seeded duties of the kind that designers ask about every day.</summary>
internal static class OrdinaryDuties
{
    private static readonly Gen<BearingCase> Loads = Gen.Select(
        Gen.OneOfConst(8.0, 12, 17, 20, 25, 30, 35, 40, 50, 60, 80, 100),
        Gen.OneOfConst(1.0, 3, 6, 10, 16, 30),
        Gen.OneOfConst(0.0, 0, 0, 0.1, 0.25, 0.6, 2),
        Gen.OneOfConst(5.0, 30, 100, 400, 750, 1450, 1450, 2950, 6000),
        Gen.Int[0, 19],
        (bore, severity, thrustShare, rpm, lot) =>
        {
            var load = Math.Round(severity * Math.Pow(bore, 1.5));
            var isAxialAlone = lot == 0;
            return new BearingCase
            {
                BoreMm = bore,
                RadialLoadN = isAxialAlone ? 0 : load,
                AxialLoadN = isAxialAlone ? load : Math.Round(thrustShare * load),
                SpeedRpm = rpm,
                Family = Family.Rolling,
            };
        }
    );

    private static readonly Gen<BearingCase> Duties = Gen.Select(
        Loads,
        Sometimes<double?>(5000, 20_000, 50_000),
        Sometimes<Machine?>(Machine.Gearbox, Machine.Pump, Machine.Fan, Machine.ElectricMotor),
        Sometimes<double?>(-35, 0, 45, 80, 105, 130, 180),
        Sometimes<Surroundings[]>([Surroundings.Dust], [Surroundings.Splash], [Surroundings.Food, Surroundings.Splash]),
        Sometimes<Shock?>(Shock.Light, Shock.Moderate, Shock.Heavy),
        Sometimes<bool?>(true, false),
        Sometimes<DesignationSystem?>(DesignationSystem.Gost, DesignationSystem.Iso),
        (loads, life, machine, celsius, surroundings, shock, vertical, system) =>
            loads with
            {
                RequiredLifeH = life,
                Machine = machine,
                OperatingTemperatureC = celsius,
                Environment = surroundings,
                Shock = shock,
                Vertical = vertical,
                System = system,
            }
    );

    public static List<BearingCase> Draw(int count) => [.. Seeded.Draw(Duties, count)];

    private static Gen<T?> Sometimes<T>(params T?[] values) =>
        Gen.Frequency((3, Gen.Const(() => default(T))), (2, Gen.OneOfConst(values)));
}
