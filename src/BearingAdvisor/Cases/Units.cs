namespace BearingAdvisor.Cases;

internal enum Dimension
{
    None,
    Force,
    Length,
    Speed,
    Time,
    Temperature,
    Angle,
    Torque,
    Power,
    Stress,
    Percent,
    Share,
    Viscosity,
    DynamicViscosity,
    SlidingSpeed,
    Velocity,
    Frequency,
    Acceleration,
}

/// <summary>The units that input may carry. The first of each dimension is the one that keys and results use.</summary>
internal static class Units
{
    private const double PoundForce = 4.4482216152605;
    public const double Gravity = 9.80665;

    private static readonly Unit[] Known =
    [
        new(Dimension.Force, 1, "N Н newton newtons"),
        new(Dimension.Force, 1e3, "kN кН"),
        new(Dimension.Force, 10, "daN даН"),
        new(Dimension.Force, Gravity, "kgf кгс"),
        new(Dimension.Force, 1e3 * Gravity, "tf тс"),
        new(Dimension.Force, PoundForce, "lbf lb lbs"),
        new(Dimension.Length, 1, "mm мм"),
        new(Dimension.Length, 10, "cm см"),
        new(Dimension.Length, 1e3, "m м"),
        new(Dimension.Length, 25.4, "in inch inches \" ″ ” “ '' ′′ ’’ дюйм дюйма дюймов дюйми дюймів"),
        new(Dimension.Length, 1e-3, "µm um μm мкм"),
        new(
            Dimension.Speed,
            1,
            "rpm r/min 1/min min-1 min⁻¹ min^-1 rev/min U/min об/мин об/хв обмин 1/мин 1/хв мин-1 хв-1 мин⁻¹ хв⁻¹"
        ),
        new(Dimension.Speed, 30 / Math.PI, "rad/s рад/с"),
        new(Dimension.Speed, 60, "rps r/s 1/s об/с Hz"),
        new(Dimension.Time, 1, "h hr hrs hour hours ч час часов часы годин"),
        new(Dimension.Time, 24, "days day"),
        new(Dimension.Time, 8760, "years year y yr лет года років роки"),
        new(Dimension.Time, 1000, "kh тысч тисгод"),
        new(Dimension.Temperature, 1, "°C C degC °С С ºC ℃"),
        new(Dimension.Temperature, 5.0 / 9, "°F F degF", -32),
        new(Dimension.Temperature, 1, "K", -273.15),
        new(Dimension.Angle, 1, "deg ° град"),
        new(Dimension.Angle, 1.0 / 60, "arcmin ' ′"),
        new(Dimension.Angle, 180 / Math.PI, "rad"),
        new(Dimension.Angle, 0.18 / Math.PI, "mrad"),
        new(Dimension.Torque, 1, "Nm Нм"),
        new(Dimension.Torque, 1e3, "kNm кНм"),
        new(Dimension.Torque, 1e-3, "Nmm"),
        new(Dimension.Torque, Gravity, "kgfm"),
        new(Dimension.Torque, PoundForce * 0.3048, "lbfft"),
        new(Dimension.Torque, PoundForce * 0.0254, "lbfin"),
        new(Dimension.Power, 1, "kW кВт"),
        new(Dimension.Power, 1e-3, "W Вт"),
        new(Dimension.Power, 0.745699872, "hp"),
        new(Dimension.Stress, 1, "MPa МПа N/mm2 N/mm²"),
        new(Dimension.Stress, PoundForce / 645.16, "psi"),
        new(Dimension.Stress, 1e3 * PoundForce / 645.16, "ksi kpsi"),
        new(Dimension.Viscosity, 1, "mm2/s mm²/s cSt сСт мм2/с мм²/с"),
        new(Dimension.DynamicViscosity, 1, "Pa·s Pas Pa/s Пас"),
        new(Dimension.DynamicViscosity, 1e-3, "mPa·s mPas mPa/s cP мПас сП"),
        new(Dimension.Velocity, 1, "mm/s мм/с"),
        new(Dimension.Velocity, 25.4, "in/s ips"),
        new(Dimension.Frequency, 1, "Hz Гц"),
        new(Dimension.Frequency, 1e3, "kHz кГц"),
        new(Dimension.SlidingSpeed, 1, "m/s м/с"),
        new(Dimension.SlidingSpeed, 0.00508, "ft/min fpm"),
        new(Dimension.Acceleration, 1, "g"),
        new(Dimension.Acceleration, 1 / Gravity, "m/s2 m/s² m/s^2 м/с2 м/с²"),
        new(Dimension.Percent, 1, "% percent"),
        new(Dimension.Share, 0.01, "% percent"),
    ];

    public static IEnumerable<string> NamesFor(Dimension dimension) =>
        Known.Where(unit => unit.Dimension == dimension).Select(unit => unit.Name);

    public static Unit? Of(string name, Dimension dimension) =>
        Find(name, dimension) is { } unit && unit.Dimension == dimension ? unit : null;

    /// <param name="wanted">Settles a spelling that two dimensions share.</param>
    public static Unit? Find(string name, Dimension wanted = Dimension.None)
    {
        var letters = name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('·' or '*' or '.'));
        var compact = string.Concat(letters).Replace('_', '/');
        var spelt = Array.FindAll(Known, unit => unit.Names.Contains(compact, StringComparer.OrdinalIgnoreCase));
        return Array.Find(spelt, unit => unit.Dimension == wanted) ?? spelt.FirstOrDefault();
    }
}

internal sealed record Unit(Dimension Dimension, double Factor, string Spellings, double Offset = 0)
{
    public string[] Names { get; } = Spellings.Split(' ');

    public string Name => Names[0];

    // A decimal keeps 15 digits, so that 1.1 kN is 1100 N and not 1100.0000000000002.
    public double ToBase(double value) =>
        (value + Offset) * Factor is var exact && (Factor, Offset) != (1, 0) && Math.Abs(exact) is > 1e-9 and < 1e15
            ? (double)(decimal)exact
            : exact;
}
