using BearingAdvisor.Cases;
using BearingAdvisor.Storage;

namespace BearingAdvisor.Diagnosis;

/// <summary>A technician's description, read into the keys of a case. What the case itself says prevails.</summary>
internal sealed class Story
{
    private readonly string text;
    private readonly List<StoryWord> words;

    public Story(string text)
    {
        Spelling.RequireShort("text", text, Spelling.LongestStory);
        this.text = text;
        words = StoryWord.Split(text);
    }

    public bool IsOfPlainBearing => StoryVocabulary.Group("plain-bearing").In(words).Any();

    /// <param name="seat">Its observations are ids already.</param>
    /// <param name="unknown">The observations that the user has struck out.</param>
    public (BearingCase Seat, Understanding Understood) AddTo(
        BearingCase seat,
        IEnumerable<string> unknown,
        Family family,
        Catalog catalog
    )
    {
        var knownSigns = ObservationFinder.Of(catalog, family).ToDictionary(sign => sign.Id);
        var mentions = new SignSpotter(words, knownSigns).Mentions();

        // A description runs from before to now, and from the sound bearing to the bad one, so "seen" prevails.
        var bySign = mentions.OrderByDescending(mention => mention.IsSeen).DistinctBy(mention => mention.Sign);
        List<string> seen = [.. seat.Observations ?? []];
        List<string> notSeen = [.. seat.NotSeen ?? []];
        List<Understood> items = [];
        foreach (var mention in bySign)
        {
            var sign = mention.Sign ?? "";
            var (agreeing, opposing) = mention.IsSeen ? (seen, notSeen) : (notSeen, seen);
            var isCorrected = opposing.Contains(sign) || unknown.Contains(sign);
            items.Add(new(Quote(mention), mention.IsSeen ? "seen" : "not-seen", sign, isCorrected));
            if (!isCorrected && !agreeing.Contains(sign))
            {
                agreeing.Add(sign);
            }
        }

        var told = seat with { Observations = seen, NotSeen = notSeen };
        var readings = StoryReadings.In(text, catalog).ToList();
        foreach (var reading in readings.Where(reading => family == Family.Rolling || !NamesBearing(reading, told)))
        {
            var filled = reading.Fill(told);
            items.Add(new(reading.Words.Trim(), "reading", reading.Meaning, Corrected: filled == told));
            told = filled;
        }

        return (told, new(items, PassedOver(mentions, readings)));
    }

    private static bool NamesBearing(StoryReading reading, BearingCase seat) =>
        reading.Fill(seat).Designation != seat.Designation;

    private string Quote(Mention mention) =>
        string.Join(' ', words[mention.Places[0]..(mention.Places[^1] + 1)].Select(word => word.Text));

    private List<string> PassedOver(List<Mention> mentions, List<StoryReading> readings)
    {
        var figures = readings.SelectMany(reading => StoryWord.Split(reading.Words).Take(1)).Select(word => word.Text);
        var withFigure = words.Where(word => figures.Contains(word.Text));
        var withSign = mentions.SelectMany(mention => mention.Places).Select(place => words[place]);
        var understood = withSign.Concat(withFigure).Select(word => word.Clause).ToHashSet();
        var rest = words.Where(word => !understood.Contains(word.Clause)).GroupBy(word => word.Clause);
        return [.. rest.Select(clause => string.Join(' ', clause.Select(word => word.Text)))];
    }
}
