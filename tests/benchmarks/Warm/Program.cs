// Usage: dotnet run -c Release --project tests/benchmarks/Warm -- --filter '*'
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

// In this process, which has the tool's settings for the collector.
BenchmarkSwitcher
    .FromAssembly(typeof(Program).Assembly)
    .Run(
        args,
        DefaultConfig
            .Instance.AddJob(
                Job.Default.WithWarmupCount(12).WithIterationCount(10).WithToolchain(InProcessEmitToolchain.Instance)
            )
            .WithArtifactsPath("artifacts/benchmarks")
    );
