using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using BearingAdvisor.Tests.Vibration;
using BearingAdvisor.Web;

namespace BearingAdvisor.Tests.Web;

public sealed class ApiTests : IDisposable
{
    private const string Seat = """{"radial_load": "3 kN", "speed_rpm": 1450, "bore_mm": 40}""";
    private const string Token = "correct horse battery";

    private readonly Site site = new();

    [Theory]
    [InlineData("advise", Seat)]
    [InlineData("check", """{"bearing": "6205", "fr": 4000, "rpm": 1500, "required_life_h": 10000}""")]
    [InlineData("plain", """{"fr": 8000, "rpm": 1480, "diameter_mm": 80}""")]
    [InlineData("shaft", """{"power_kW": 7.5, "rpm": 960}""")]
    [InlineData("lubricate", """{"bearing": "6311", "speed_rpm": 1800}""")]
    [InlineData("equivalents", """{"bearing": "180208"}""")]
    [InlineData("diagnose", """{"observations": ["hot", "squeal"]}""")]
    [InlineData("vibration", """{"bearing": "6208", "rpm": 1470}""")]
    public async Task AnswersAsTheCommandLineDoesAndKeepsItOnRecord(string kind, string json)
    {
        using var reply = await Post("/api/v1/" + kind, json);
        var answer = JsonNode.Parse(await reply.EnsureSuccessStatusCode().Content.ReadAsStringAsync())!.AsObject();
        var recorded = JsonNode.Parse(await site.Client.GetStringAsync(reply.Headers.Location));
        Assert.True(JsonNode.DeepEquals(answer, recorded));

        var report = await site.Client.GetStringAsync($"/decisions/{answer["id"]}/report");
        Assert.Contains("Record and sign-off", report, StringComparison.Ordinal);

        var schemas = (await Site.OpenApiDocument())["components"]!["schemas"]!;
        AssertFits(answer, schemas["Answer"]!, schemas, kind);

        answer.Remove("id");
        var printed = Cli.CommandLine.Run(site.Home.Path, $"{kind} - --json --no-audit", json).Output;
        Assert.True(JsonNode.DeepEquals(answer, JsonNode.Parse(printed)));
    }

    [Fact]
    public async Task EveryReadRouteOfTheDocumentAnswers()
    {
        (await Post("/api/v1/advise", Seat)).Dispose();
        var document = await Site.OpenApiDocument();
        var paths = document["paths"]!.AsObject().Where(path => path.Value!["get"] is not null).ToList();
        Assert.Equal(14, paths.Count);
        foreach (var (path, described) in paths)
        {
            var query = (described!["get"]!["parameters"]?.AsArray() ?? [])
                .Select(parameter => (string?)parameter!["name"])
                .Intersect(["marking", "candidate", "text"])
                .Select(name => name + "=6208");
            var address = $"{path.Replace("{id}", "last", StringComparison.Ordinal)}?{string.Join('&', query)}";
            Assert.NotEmpty(JsonNode.Parse(await site.Client.GetStringAsync(address))!.ToJsonString());
            using var misspelt = await site.Client.GetAsync(address + "&verdct=fail");
            Assert.Equal(HttpStatusCode.BadRequest, misspelt.StatusCode);
        }
    }

    [Theory]
    [InlineData("advise", """{"fr": "3 kg", "rpm": 1, "bore": 40}""", 400, "fr")]
    [InlineData("advise", "{", 400, "case")]
    [InlineData("check", """{"bearing": "6208", "duty": "HOME/cycle.csv"}""", 400, "duty")]
    [InlineData("vibration", """{"bearing": "6208", "rpm": 1470, "recording": "HOME/cycle.csv"}""", 400, "recording")]
    [InlineData("guess", "{}", 404, null)]
    public async Task AnErrorIsAProblemAndNoFileIsOpenedByName(string kind, string json, int status, string? field)
    {
        site.Home.Write("cycle.csv", "share,fr_N,rpm\n1,1000,900\n");
        using var reply = await Post(
            "/api/v1/" + kind,
            json.Replace("HOME", site.Home.Path.Replace('\\', '/'), StringComparison.Ordinal)
        );
        var problem = await reply.Content.ReadFromJsonAsync<JsonObject>();
        Assert.Equal(
            ("application/problem+json", status, status, field),
            (
                reply.Content.Headers.ContentType?.MediaType,
                (int)reply.StatusCode,
                (int)problem!["status"]!,
                (string?)problem["field"]
            )
        );
        Assert.Empty(site.Advisor.Audit.List());
    }

    [Theory]
    [InlineData("recording", HttpStatusCode.OK)]
    [InlineData("file", HttpStatusCode.BadRequest)]
    public async Task ARecordingGoesBesideItsCase(string part, HttpStatusCode status)
    {
        using MultipartFormDataContent form = new()
        {
            { new StringContent("""{"bearing": "SKF 6205", "rpm": 1800}"""), "case" },
            {
                new ByteArrayContent(Signals.Wav(Signals.Knocking(Signals.Sound(1), Signals.Outer))),
                part,
                "../fan.wav"
            },
        };
        using var reply = await site.Client.PostAsync("/api/v1/vibration", form);
        Assert.Equal(status, reply.StatusCode);
        Assert.Equal(
            status == HttpStatusCode.OK ? ["outer-race fan.wav"] : [],
            site.Advisor.Audit.List()
                .Select(entry => $"{entry.Subject} {site.Advisor.Audit.Find(entry.Id).Answer.Input.Recording}")
        );
    }

    [Theory]
    [InlineData("LOCALHOST")]
    [InlineData("LocalHost:5080")]
    public async Task AHostsNameHasNoCase(string host)
    {
        using HttpRequestMessage request = new(HttpMethod.Get, "/api/v1/audit");
        request.Headers.Host = host;
        using var reply = await site.Client.SendAsync(request);
        Assert.Equal(HttpStatusCode.OK, reply.StatusCode);
    }

    [Theory]
    [InlineData("/api/v1/advise", "application/json", "Host", "rebound.example", 400)]
    [InlineData("/api/v1/advise", "application/json", "Origin", "http://other.example", 403)]
    [InlineData("/api/v1/advise", "text/plain", "Accept", "*/*", 415)]
    [InlineData("/advise", "application/x-www-form-urlencoded", "Accept", "*/*", 400)]
    public async Task WhatAForeignPageCouldSendIsRefused(
        string path,
        string type,
        string header,
        string value,
        int status
    )
    {
        using HttpRequestMessage request = new(HttpMethod.Post, path)
        {
            Content = new StringContent(path == "/advise" ? "example=gearbox" : Seat, Encoding.UTF8, type),
        };
        request.Headers.Add(header, value);
        using var reply = await site.Client.SendAsync(request);
        Assert.Equal(status, (int)reply.StatusCode);
        Assert.Contains(
            "script-src 'self'",
            reply.Headers.GetValues("Content-Security-Policy").Single(),
            StringComparison.Ordinal
        );
        Assert.Empty(site.Advisor.Audit.List());
    }

    [Theory]
    [InlineData("/api/v1/advise", Limits.CaseBytes + 1, true)]
    [InlineData("/api/v1/vibration", 101_000_000, true)]
    [InlineData("/plant", 51_000_000, true)]
    [InlineData("/api/v1/advise", Limits.CaseBytes + 1, false)]
    public async Task ABodyPastItsLimitIsRefused(string path, int bytes, bool declared)
    {
        using HttpRequestMessage request = new(HttpMethod.Post, path)
        {
            Content = new ByteArrayContent(new byte[bytes]) { Headers = { ContentType = new("application/json") } },
        };
        request.Headers.ExpectContinue = true;
        request.Headers.TransferEncodingChunked = !declared;
        using var reply = await site.Client.SendAsync(request);
        HttpStatusCode[] refusals = declared
            ? [HttpStatusCode.RequestEntityTooLarge]
            : [HttpStatusCode.RequestEntityTooLarge, HttpStatusCode.BadRequest];
        Assert.Contains(reply.StatusCode, refusals);
    }

    [Fact]
    public async Task WithATokenNothingIsServedWithoutIt()
    {
        using var guarded = new Site(Token);
        (string, int)[] attempts = [("Basic x", 401), ("Bearer wrong", 401), ("bearer " + Token, 200)];
        foreach (var (authorization, status) in attempts)
        {
            foreach (var path in new[] { "/api/v1/audit", "/audit", "/openapi/v1.json" })
            {
                using HttpRequestMessage request = new(HttpMethod.Get, path);
                request.Headers.TryAddWithoutValidation("Authorization", authorization);
                using var reply = await guarded.Client.SendAsync(request);
                Assert.Equal(status, (int)reply.StatusCode);
            }
        }
    }

    [Fact]
    public void ItDoesNotStartUnguardedOrOnABusyPort()
    {
        string Refused(string host, int port, string? token) =>
            Assert.Throws<CaseException>(() => Server.Start(site.Advisor, host, port, token, TextWriter.Null)).Field;
        Assert.Equal(
            ["host", "token", "port"],
            [
                Refused("192.0.2.1", 0, null),
                Refused("127.0.0.1", 0, "short"),
                Refused("127.0.0.1", new Uri(site.Address).Port, null),
            ]
        );
    }

    [Fact]
    public async Task AnswersGivenAtOnceAreAllOnRecord()
    {
        var ids = await Task.WhenAll(
            Enumerable
                .Range(0, 24)
                .Select(async _ =>
                {
                    using var reply = await Post("/api/v1/advise", Seat);
                    return (await reply.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("id").ToString();
                })
        );
        Assert.Equal(ids.Order(), site.Advisor.Audit.List().Select(entry => entry.Id).Order());
        Assert.True(site.Advisor.Audit.Verify().Intact);
    }

    public void Dispose() => site.Dispose();

    /// <summary>Every key is described, and none that is required is missing.</summary>
    private static void AssertFits(JsonNode value, JsonNode schema, JsonNode schemas, string path)
    {
        schema = Resolved(schema, schemas);
        if (value is JsonObject members)
        {
            var required = (schema["required"]?.AsArray() ?? []).Select(key => (string)key!);
            Assert.Empty(required.Where(key => !members.ContainsKey(key)).Select(key => $"{path}.{key}"));
            foreach (var (key, member) in members)
            {
                var described = schema["properties"]?[key] ?? schema["additionalProperties"];
                Assert.True(described is not null, $"{path}.{key} is not described.");
                AssertFits(member!, described, schemas, $"{path}.{key}");
            }
        }
        else if (value is JsonArray items)
        {
            Assert.All(items, item =>
                AssertFits(item!, schema["items"] ?? throw new KeyNotFoundException(path), schemas, path)
            );
        }
    }

    /// <summary>The schema itself, where this one only refers to it or allows null beside it.</summary>
    private static JsonNode Resolved(JsonNode schema, JsonNode schemas)
    {
        var chosen = schema["oneOf"]?.AsArray().First(choice => choice!["$ref"] is not null) ?? schema;
        var reference = (string?)chosen["$ref"];
        return reference is null ? chosen : schemas[reference.Split('/')[^1]]!;
    }

    private async Task<HttpResponseMessage> Post(string path, string json)
    {
        using var content = new StringContent(json, Encoding.UTF8, "application/json");
        return await site.Client.PostAsync(path, content);
    }
}
