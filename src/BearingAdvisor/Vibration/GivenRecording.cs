namespace BearingAdvisor.Vibration;

/// <summary>What a case says of its recording.</summary>
/// <param name="Channel">Counted from 1.</param>
/// <param name="ScaleG">What a value of 1 stands for.</param>
internal sealed record GivenRecording(double Rpm, int Channel, double? SampleRateHz, double? ScaleG)
{
    public double ShaftHz => Rpm / 60;

    public static GivenRecording Of(BearingCase seat) =>
        new(seat.Rpm, seat.Channel ?? 1, seat.SampleRateHz, seat.ScaleG);
}
