// Usage: AuditFiller HOME COUNT. Fills an audit log with a real chain: 100 real answers, half advise and half check, recorded
// over and over under new ids and tags, an hour apart.
using System.Globalization;
using BearingAdvisor;
using BearingAdvisor.Auditing;
using BearingAdvisor.Inference;
using BearingAdvisor.Knowledge;

using var advisor = new Advisor(args[0]);
var consultant = new Consultant(advisor.Known);
var answers = Enumerable
    .Range(0, 100)
    .Select(i =>
    {
        var (duty, code) = (
            new BearingCase
            {
                RadialLoadN = 500 + 60 * i,
                SpeedRpm = 1450,
                RequiredLifeH = 20_000,
            },
            5 + i % 9
        );
        var answer = consultant.Consult(
            i % 2 == 0 ? "advise" : "check",
            i % 2 == 0 ? duty with { BoreMm = 5 * code } : duty with { Designation = $"{6300 + code}" },
            findsCures: true
        );
        var evidence = answer.Evidence();
        return answer with { Evidence = () => evidence };
    })
    .ToList();

var start = new DateTimeOffset(2015, 1, 1, 0, 0, 0, TimeSpan.Zero);
foreach (var batch in Enumerable.Range(0, int.Parse(args[1], CultureInfo.InvariantCulture)).Chunk(500))
{
    advisor.Commit(
        OnAllCores.Map(batch, i =>
            Recorder.Prepare(
                answers[i % 100] with
                {
                    Id = Recorder.NewId(),
                    Input = answers[i % 100].Input with { Tag = $"P-{i % 5000}" },
                },
                start.AddHours(i)
            )
        )
    );
}
