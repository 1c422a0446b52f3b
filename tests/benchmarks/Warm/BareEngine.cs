using System.Linq.Expressions;
using BenchmarkDotNet.Attributes;
using NRules;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace BearingAdvisor.Benchmarks;

/// <summary>
/// The yardstick for a check: one NRules session with as many rules, compiled, of two conditions each. A quarter of
/// them fire, and do nothing.
/// </summary>
public class BareEngine
{
    private readonly ISessionFactory sessions = new RuleCompiler().Compile([
        .. Consultations.StagesOfACheck.SelectMany(stage => stage.Rules).Select((_, i) => Rule(i)),
    ]);

    [Benchmark]
    public int Session()
    {
        var session = sessions.CreateSession();
        session.Insert(new BearingCase { RadialLoadN = 3000, SpeedRpm = 1450 });
        return session.Fire();
    }

    private static IRuleDefinition Rule(int number)
    {
        const double OutOfReach = 5000;
        var load = number % 2 == 0 ? number : OutOfReach + number;
        var speed = number % 4 < 2 ? number : OutOfReach + number;
        var builder = new RuleBuilder();
        builder.Name($"rule {number}");
        var pattern = builder.LeftHandSide().Pattern(typeof(BearingCase), "duty");
        pattern.Condition((Expression<Func<BearingCase, bool>>)(duty => duty.RadialLoadN > load));
        pattern.Condition((Expression<Func<BearingCase, bool>>)(duty => duty.SpeedRpm > speed));
        builder.RightHandSide().Action((Expression<Action<IContext>>)(context => GC.KeepAlive(context)));
        return builder.Build();
    }
}
