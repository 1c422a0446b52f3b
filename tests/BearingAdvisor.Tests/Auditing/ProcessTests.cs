using System.Diagnostics;
using System.Text.Json;
using Dapper;

namespace BearingAdvisor.Tests.Auditing;

/// <summary>The log under real processes and a hostile disk.</summary>
public sealed class ProcessTests : IDisposable
{
    private static readonly string[] Consultation = "check 6308 --fr 1kN --rpm 900 --machine fan --json".Split(' ');

    private readonly ScratchFolder home = new();

    [Fact]
    public async Task TwelveAtOnceOnANewHomeAreAllRecorded()
    {
        var runs = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => Finish(Start())));
        Assert.All(runs, run => Assert.Equal((0, ""), (run.Exit, run.Error)));
        using var advisor = new Advisor(home.Path);
        Assert.Equal(
            runs.Select(run => JsonElement.Parse(run.Output).GetProperty("id").GetString()).Order(),
            advisor.Audit.List().Select(entry => entry.Id).Order()
        );
        AssertIntact(12);
        var files = Directory.GetFiles(home.Path).Select(Path.GetFileName).Order();
        Assert.Matches(@"^audit\.db catalog-\w{8}\.db$", string.Join(' ', files));
    }

    [Fact]
    public async Task AKillInMidWriteShowsNoIdAndLosesNothing()
    {
        RecordOne();
        using (var reader = home.Open("audit.db"))
        {
            // While this read is open the writer can fill its journal but not commit.
            reader.Execute("BEGIN; SELECT count(*) FROM decisions");
            var writer = Start();
            while (!File.Exists(home.File("audit.db-journal")) && !writer.HasExited)
            {
                await Task.Delay(10);
            }

            Assert.False(writer.HasExited);
            writer.Kill();
            Assert.Empty((await Finish(writer)).Output);
        }

        AssertIntact(1);
        Assert.Equal(0, (await Finish(Start())).Exit);
        AssertIntact(2);
    }

    [LinuxFact]
    public async Task AFullDiskGivesNoAnswerAndLosesNothing()
    {
        RecordOne();

        // The file may not grow. The runtime's own double mapping would trip over that limit too, so it is turned off.
        var blocks = new FileInfo(home.File("audit.db")).Length / 512;
        var script = $"trap '' XFSZ; ulimit -f {blocks}; DOTNET_EnableWriteXorExecute=0 exec \"$0\" \"$@\"";
        await AssertRefused("free some space", "sh", "-c", script);
        AssertIntact(1);
    }

    [LinuxFact]
    public async Task AnOutputThatCannotBeWrittenIsCalledThat()
    {
        RecordOne();
        string[][] commands =
        [
            ["audit", "export"],
            ["audit", "show", "last"],
            ["audit", "list", "--json"],
            ["--help"],
        ];
        foreach (var command in commands)
        {
            var (exit, _, error) = await Finish(Start(["sh", "-c", "exec \"$0\" \"$@\" >/dev/full"], command));
            Assert.Equal(3, exit);
            Assert.StartsWith("error: The output cannot be written", error, StringComparison.Ordinal);
        }
    }

    [LinuxFact]
    public async Task TheServerWritesNothingOutsideItsHome()
    {
        using var user = new ScratchFolder();
        home.WithCatalog();
        using var server = Start(["env", $"HOME={user.Path}"], ["serve", "--port", "0"]);
        try
        {
            var address = (await server.StandardOutput.ReadLineAsync())!.Split(' ')[1];
            using HttpClient client = new();
            var page = await client.GetStringAsync(new Uri(address + "/advise"));
            Assert.Contains("<form", page, StringComparison.Ordinal);
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }

        Assert.Empty(Directory.GetFileSystemEntries(user.Path));
    }

    [LinuxFact]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public async Task AReadOnlyHomeCanStillBeReadAndAskedWithoutARecord()
    {
        RecordOne();
        File.SetUnixFileMode(home.File("audit.db"), UnixFileMode.UserRead);
        File.SetUnixFileMode(home.Path, UnixFileMode.UserRead | UnixFileMode.UserExecute);

        // Root writes anywhere until it gives up that right.
        string[] unprivileged = Environment.IsPrivilegedProcess
            ? ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
            : [];
        try
        {
            await AssertRefused("writable", unprivileged);
            Assert.Equal(0, (await Finish(Start(unprivileged, [.. Consultation, "--no-audit"]))).Exit);
            Assert.Equal(0, (await Finish(Start(unprivileged, ["audit", "verify"]))).Exit);
        }
        finally
        {
            File.SetUnixFileMode(home.Path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    [Theory]
    [InlineData("PRAGMA user_version = 99", "Upgrade", 3)]
    [InlineData("PRAGMA application_id = 7", "not this program's audit log", 3)]
    [InlineData(null, "Restore it from a backup", 1)]
    public async Task ANewerForeignOrDamagedFileIsLeftAsItIs(string? change, string says, int verifyExit)
    {
        RecordOne();
        if (change is null)
        {
            File.WriteAllBytes(home.File("audit.db"), File.ReadAllBytes(home.File("audit.db"))[..20_000]);
        }
        else
        {
            home.Execute("audit.db", change);
        }

        var before = File.ReadAllBytes(home.File("audit.db"));
        await AssertRefused(says);
        Assert.Equal(verifyExit, (await Finish(Start([], ["audit", "verify"]))).Exit);
        Assert.Equal(before, File.ReadAllBytes(home.File("audit.db")));
    }

    [LinuxFact]
    public async Task AnInterruptedBatchLeavesTheOldOutputAndASoundLog()
    {
        home.WithCatalog();
        var rows = string.Concat(Enumerable.Repeat("6308,2000,900,1000\n", 100_000));
        var list = home.Write("list.csv", "bearing,fr_N,rpm,life\n" + rows);
        var output = home.Write("out.csv", "old");
        var batch = Start(arguments: ["batch", list, "--out", output]);
        using var advisor = new Advisor(home.Path);
        while (advisor.Audit.List(limit: 1).Count == 0 && !batch.HasExited)
        {
            await Task.Delay(50);
        }

        await Process.Start("sh", ["-c", $"kill -TERM {batch.Id}"]).WaitForExitAsync();
        Assert.Equal(130, (await Finish(batch)).Exit);
        Assert.Equal("old", await File.ReadAllTextAsync(output));
        Assert.Empty(Directory.GetFiles(home.Path, "*.tmp"));
        Assert.True(advisor.Audit.Verify().Intact);
    }

    public void Dispose() => home.Dispose();

    private static async Task<(int Exit, string Output, string Error)> Finish(Process process)
    {
        using (process)
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var error = process.StandardError.ReadToEndAsync();
            await process.WaitForExitAsync();
            return (process.ExitCode, await output, await error);
        }
    }

    private Process Start(string[]? wrapper = null, string[]? arguments = null)
    {
        string[] line =
        [
            .. wrapper ?? [],
            "dotnet",
            Path.Combine(AppContext.BaseDirectory, "bearing-advisor.dll"),
            .. arguments ?? Consultation,
        ];
        var start = new ProcessStartInfo(line[0], line[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["BEARING_ADVISOR_HOME"] = home.Path },
        };

        // These settings of the test host pay only in a long run.
        start.Environment.Remove("DOTNET_TC_CallCountingDelayMs");
        start.Environment.Remove("DOTNET_GCgen0size");
        return Process.Start(start)!;
    }

    private void RecordOne() => RecordedChecks.One.CopyTo(home.WithCatalog());

    private async Task AssertRefused(string says, params string[] wrapper)
    {
        var (exit, output, error) = await Finish(Start(wrapper));
        Assert.Equal((3, ""), (exit, output));
        Assert.Contains(says, Cli.CommandLine.Flowing(error), StringComparison.Ordinal);
    }

    private void AssertIntact(long records)
    {
        using var advisor = new Advisor(home.Path);
        var verification = advisor.Audit.Verify();
        Assert.Equal((null, records), (verification.Problem, verification.Records));
    }

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() =>
            Skip = OperatingSystem.IsLinux() ? null : "It needs Linux's limits and permissions.";
    }
}
