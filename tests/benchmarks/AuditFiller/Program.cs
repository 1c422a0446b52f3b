// Usage: AuditFiller HOME COUNT. Fills an audit log with a real chain: 100 real answers, half advise and half check,
// recorded over and over under new ids and tags, an hour apart.
using System.Globalization;
using BearingAdvisor;
using BearingAdvisor.Auditing;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;
using BearingAdvisor.Storage.Audit;

const int DistinctAnswers = 100;
const int DistinctTags = 5000;
const int RecordsInACommit = 500;

using var advisor = new Advisor(args[0]);
var count = int.Parse(args[1], CultureInfo.InvariantCulture);
var consultant = new Consultant(advisor.Known);
var answers = Enumerable.Range(0, DistinctAnswers).Select(Consult).ToList();
var start = new DateTimeOffset(2015, 1, 1, 0, 0, 0, TimeSpan.Zero);
foreach (var batch in Enumerable.Range(0, count).Chunk(RecordsInACommit))
{
    advisor.Commit(OnAllCores.Map(batch, DraftRecord));
}

Answer Consult(int number)
{
    var boreCode = 5 + number % 9;
    BearingCase duty = new()
    {
        RadialLoadN = 500 + 60 * number,
        SpeedRpm = 1450,
        RequiredLifeH = 20_000,
    };
    var answer =
        number % 2 == 0
            ? consultant.Consult("advise", duty with { BoreMm = 5 * boreCode }, findsCures: true)
            : consultant.Consult("check", duty with { Designation = $"{6300 + boreCode}" }, findsCures: true);

    // The evidence is gathered once, and not for each record.
    var evidence = answer.Evidence();
    return answer with { Evidence = () => evidence };
}

Draft DraftRecord(int number)
{
    var answer = answers[number % DistinctAnswers];
    var tagged = answer.Input with { Tag = $"P-{number % DistinctTags}" };
    return Recorder.Prepare(answer with { Id = Recorder.NewId(), Input = tagged }, start.AddHours(number));
}
