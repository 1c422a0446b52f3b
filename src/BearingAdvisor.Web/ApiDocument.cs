using System.Reflection;
using System.Text.Json.Serialization;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace BearingAdvisor.Web;

/// <summary>
/// The OpenAPI document. Its schemas come from the types that are sent, and their descriptions from the command
/// line's help.
/// </summary>
internal static class ApiDocument
{
    private const string TokenScheme = "token";

    public static void AddTo(IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(MatchAnswerJson);
        services.AddOpenApi(api => api.AddDocumentTransformer(DescribeApi).AddSchemaTransformer(DescribeSchema));
    }

    /// <summary>Declares that a route also takes its case in a form, beside a file.</summary>
    public static RouteHandlerBuilder WithFile(this RouteHandlerBuilder route, string part, string description) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                if (operation.RequestBody?.Content is { } content)
                {
                    content["multipart/form-data"] = new() { Schema = CaseWithFile(part, description) };
                }

                return Task.CompletedTask;
            }
        );

    /// <summary>Declares the texts that a route reads from its path and its query.</summary>
    public static RouteHandlerBuilder WithParameters(this RouteHandlerBuilder route, string pattern, string[] query) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                List<IOpenApiParameter> parameters = [];
                if (pattern.Contains("{id}", StringComparison.Ordinal))
                {
                    parameters.Add(TextParameter("id", ParameterLocation.Path));
                }

                parameters.AddRange(query.Select(name => TextParameter(name, ParameterLocation.Query)));
                operation.Parameters = parameters;
                return Task.CompletedTask;
            }
        );

    // The schemas are derived from these options, so they must name and omit properties as an answer does.
    private static void MatchAnswerJson(JsonOptions json)
    {
        var options = json.SerializerOptions;
        options.PropertyNamingPolicy = AnswerJson.Options.PropertyNamingPolicy;
        options.DefaultIgnoreCondition = AnswerJson.Options.DefaultIgnoreCondition;
        options.PropertyNameCaseInsensitive = false;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.Converters.Add(AnswerJson.Options.Converters[0]);
    }

    private static Task DescribeApi(
        OpenApiDocument document,
        OpenApiDocumentTransformerContext context,
        CancellationToken cancellation
    )
    {
        document.Info = new()
        {
            Title = "BearingAdvisor",
            Version = "1",
            Description =
                "A case may also give a quantity with its unit, as \"radial_load\": \"3 kN\". "
                + "A server that was started with an access token needs it as a bearer token.",
        };
        document.Components ??= new();
        document.Components.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
        {
            [TokenScheme] = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" },
        };

        OpenApiSecurityRequirement withoutToken = [];
        OpenApiSecurityRequirement withToken = new()
        {
            [new OpenApiSecuritySchemeReference(TokenScheme, document)] = [],
        };
        document.Security = [withoutToken, withToken];
        return Task.CompletedTask;
    }

    private static Task DescribeSchema(
        OpenApiSchema schema,
        OpenApiSchemaTransformerContext context,
        CancellationToken cancellation
    )
    {
        schema.Description ??= HelpOfKey(context);

        // What is unknown is left out of an answer, so only what can never be null is required.
        foreach (var property in context.JsonTypeInfo.Properties.Where(property => property.IsGetNullable))
        {
            schema.Required?.Remove(property.Name);
        }

        return Task.CompletedTask;
    }

    /// <summary>Null unless the schema is that of a case's key which holds a number, a text or a flag.</summary>
    private static string? HelpOfKey(OpenApiSchemaTransformerContext context)
    {
        var type = context.JsonTypeInfo.Type;
        var isSimple = type == typeof(double?) || type == typeof(string) || type == typeof(bool?);
        var property = context.JsonPropertyInfo?.AttributeProvider as PropertyInfo;
        return isSimple ? property?.GetCustomAttribute<KeyAttribute>()?.Help : null;
    }

    private static OpenApiSchema CaseWithFile(string part, string description) =>
        new()
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "case" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["case"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "The case, as JSON" },
                [part] = new OpenApiSchema
                {
                    Type = JsonSchemaType.String,
                    Format = "binary",
                    Description = description,
                },
            },
        };

    private static OpenApiParameter TextParameter(string name, ParameterLocation place) =>
        new()
        {
            Name = name,
            In = place,
            Required = place == ParameterLocation.Path,
            Schema = new OpenApiSchema { Type = JsonSchemaType.String },
        };
}
