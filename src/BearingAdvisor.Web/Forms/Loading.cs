namespace BearingAdvisor.Web.Forms;

/// <summary>The way in which a form takes its loads. It shapes the form, and is no key of a case.</summary>
internal enum Loading
{
    OneSeat,
    TwoSupports,
    DriveAndRotor,
    DutyCycle,
}
