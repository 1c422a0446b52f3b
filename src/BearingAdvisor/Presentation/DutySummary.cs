namespace BearingAdvisor.Presentation;

/// <summary>The main figures of a case, in one line.</summary>
internal static class DutySummary
{
    /// <summary>Empty for a case that has none of them.</summary>
    public static string Of(BearingCase seat)
    {
        string[] parts =
        [
            seat.Machine is { } machine ? Naming.Words(machine) : "",
            Phrase.IfKnown("radial load ", seat.RadialLoadN, " N"),
            Phrase.IfKnown("radial load on a ", seat.A?.RadialLoadN, " N"),
            Phrase.IfKnown("on b ", seat.B?.RadialLoadN, " N"),
            Phrase.IfKnown("axial load ", seat.AxialLoadN ?? seat.ExternalAxialN, " N"),
            Phrase.IfKnown("a cycle of ", seat.Duty?.Count, " steps"),
            Phrase.IfKnown("power ", seat.PowerKw, " kW"),
            Phrase.IfKnown("torque ", seat.TorqueNm, " N·m"),
            Phrase.IfKnown("a rotor of ", seat.RotorMassKg, " kg"),
            Phrase.IfKnown("", seat.SpeedRpm, " rpm"),
            Phrase.IfKnown("running at ", seat.OperatingTemperatureC, " °C"),
            Phrase.IfKnown("in air at ", seat.AmbientTemperatureC, " °C"),
        ];
        return string.Join(", ", parts.Where(part => part.Length > 0));
    }
}
