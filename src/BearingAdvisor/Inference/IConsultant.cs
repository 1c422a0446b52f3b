namespace BearingAdvisor.Inference;

/// <summary>How one consultation asks another, as a shaft asks about its bearings.</summary>
internal interface IConsultant
{
    Answer Advise(BearingCase seat);

    Answer Check(BearingCase seat);

    Answer Plain(BearingCase seat);
}
