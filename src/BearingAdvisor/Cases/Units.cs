namespace BearingAdvisor.Cases;

/// <summary>
/// The units that input may carry. The first of each dimension is the one that keys and results use. Their other
/// spellings are in data/input-words.csv.
/// </summary>
internal static class Units
{
    private const double PoundForce = 4.4482216152605;
    public const double Gravity = 9.80665;

    private static readonly Unit[] Known =
    [
        new(Dimension.Force, 1, "N"),
        new(Dimension.Force, 1e3, "kN"),
        new(Dimension.Force, 10, "daN"),
        new(Dimension.Force, Gravity, "kgf"),
        new(Dimension.Force, 1e3 * Gravity, "tf"),
        new(Dimension.Force, PoundForce, "lbf"),
        new(Dimension.Length, 1, "mm"),
        new(Dimension.Length, 10, "cm"),
        new(Dimension.Length, 1e3, "m"),
        new(Dimension.Length, 25.4, "in"),
        new(Dimension.Length, 1e-3, "µm"),
        new(Dimension.Speed, 1, "rpm"),
        new(Dimension.Speed, 30 / Math.PI, "rad/s"),
        new(Dimension.Speed, 60, "rps"),
        new(Dimension.Time, 1, "h"),
        new(Dimension.Time, 24, "days"),
        new(Dimension.Time, 8760, "years"),
        new(Dimension.Time, 1000, "kh"),
        new(Dimension.Temperature, 1, "°C"),
        new(Dimension.Temperature, 5.0 / 9, "°F", offset: -32),
        new(Dimension.Temperature, 1, "K", offset: -273.15),
        new(Dimension.Angle, 1, "deg"),
        new(Dimension.Angle, 1.0 / 60, "arcmin"),
        new(Dimension.Angle, 180 / Math.PI, "rad"),
        new(Dimension.Angle, 0.18 / Math.PI, "mrad"),
        new(Dimension.Torque, 1, "Nm"),
        new(Dimension.Torque, 1e3, "kNm"),
        new(Dimension.Torque, 1e-3, "Nmm"),
        new(Dimension.Torque, Gravity, "kgfm"),
        new(Dimension.Torque, PoundForce * 0.3048, "lbf·ft"),
        new(Dimension.Torque, PoundForce * 0.0254, "lbf·in"),
        new(Dimension.Power, 1, "kW"),
        new(Dimension.Power, 1e-3, "W"),
        new(Dimension.Power, 0.745699872, "hp"),
        new(Dimension.Stress, 1, "MPa"),
        new(Dimension.Stress, PoundForce / 645.16, "psi"),
        new(Dimension.Stress, 1e3 * PoundForce / 645.16, "ksi"),
        new(Dimension.Viscosity, 1, "mm2/s"),
        new(Dimension.DynamicViscosity, 1, "Pa·s"),
        new(Dimension.DynamicViscosity, 1e-3, "mPa·s"),
        new(Dimension.Velocity, 1, "mm/s"),
        new(Dimension.Velocity, 25.4, "in/s"),
        new(Dimension.Frequency, 1, "Hz"),
        new(Dimension.Frequency, 1e3, "kHz"),
        new(Dimension.SlidingSpeed, 1, "m/s"),
        new(Dimension.SlidingSpeed, 0.00508, "ft/min"),
        new(Dimension.Acceleration, 1, "g"),
        new(Dimension.Acceleration, 1 / Gravity, "m/s2"),
        new(Dimension.Heat, 1, "W"),
        new(Dimension.Heat, 1e3, "kW"),
        new(Dimension.Conductance, 1, "W/K"),
        new(Dimension.Flow, 1, "l/min"),
        new(Dimension.Flow, 3.785411784, "gpm"),
        new(Dimension.TemperatureRise, 1, "K"),
        new(Dimension.TemperatureRise, 1, "°C"),
        new(Dimension.Mass, 1, "kg"),
        new(Dimension.Mass, 1e3, "t"),
        new(Dimension.Mass, 0.45359237, "lb"),
        new(Dimension.Unbalance, 1, "g·mm"),
        new(Dimension.Unbalance, 1e3, "kg·mm"),
        new(Dimension.Unbalance, 1e6, "kg·m"),
        new(Dimension.Play, 1, "µm"),
        new(Dimension.Play, 1e3, "mm"),
        new(Dimension.Play, 25_400, "in"),
        new(Dimension.Percent, 1, "%"),
        new(Dimension.Share, 0.01, "%"),
    ];

    public static IEnumerable<string> NamesFor(Dimension dimension) =>
        Known.Where(unit => unit.Dimension == dimension).Select(unit => unit.Name);

    /// <summary>The unit in which a reader of this system expects a dimension; null for one that has none.</summary>
    public static Unit? UsualIn(UnitSystem system, Dimension dimension)
    {
        var ofDimension = Array.FindAll(Known, unit => unit.Dimension == dimension);
        var customary = system == UnitSystem.Inch ? Array.Find(ofDimension, IsCustomary) : null;
        return customary ?? ofDimension.FirstOrDefault();
    }

    /// <summary>An inch reader may mean another unit by a bare number than the metric one.</summary>
    public static bool DiffersBySystem(Dimension dimension) =>
        UsualIn(UnitSystem.Inch, dimension) != UsualIn(UnitSystem.Metric, dimension);

    public static Unit? Of(string name, Dimension dimension) =>
        Find(name, dimension) is { } unit && unit.Dimension == dimension ? unit : null;

    /// <param name="wanted">Settles a spelling that two dimensions share.</param>
    public static Unit? Find(string name, Dimension wanted = Dimension.None)
    {
        var letters = name.Where(letter => !char.IsWhiteSpace(letter) && letter is not ('·' or '*' or '.'));
        var compact = string.Concat(letters).Replace('_', '/');
        var matching = Array.FindAll(Known, unit => unit.IsSpelt(compact));
        return Array.Find(matching, unit => unit.Dimension == wanted) ?? matching.FirstOrDefault();
    }

    private static bool IsCustomary(Unit unit) => InputWords.Of("customary-units").Contains(unit.Name);
}
