using BearingAdvisor.Cases;

namespace BearingAdvisor.Presentation;

/// <summary>The headings under which forms and help list the keys.</summary>
internal static class SubjectTitles
{
    public static string Title(this KeySubject subject) =>
        subject switch
        {
            KeySubject.None => "The case",
            KeySubject.Signs => "What was found",
            KeySubject.Duty => "The bearing and its duty",
            KeySubject.Readings => "Readings",
            KeySubject.Machine => "Machine and surroundings",
            KeySubject.Choice => "Choice of bearing",
            KeySubject.Lubrication => "Lubrication",
            KeySubject.Inside => "Clearance, preload and moment",
            KeySubject.Heat => "Heat and cooling",
            KeySubject.TwoSupports => "Two supports",
            KeySubject.Rotor => "Drive and rotor",
            KeySubject.Cycle => "Swing and changing load",
            KeySubject.Bush => "Liner and thrust face",
            KeySubject.OilFilm => "Oil film",
            KeySubject.PadOrPivot => "Pad, centre or pivot",
            KeySubject.Recording => "Recording and geometry",
            KeySubject.Shaft => "The shaft",
            KeySubject.Strength => "Steel and strength",
            KeySubject.Factors => "Method and factors",
            _ => "For the record",
        };
}
