using System.Reflection;
using System.Text.Json.Serialization;
using BearingAdvisor.Answers;
using BearingAdvisor.Cases;
using Microsoft.OpenApi;

namespace BearingAdvisor.Web;

/// <summary>The OpenAPI document. Its schemas come from the types that are sent, and their descriptions from the command line's help.</summary>
internal static class ApiDocument
{
    public static void AddTo(IServiceCollection services) =>
        services
            .ConfigureHttpJsonOptions(json =>
            {
                var (options, ours) = (json.SerializerOptions, AnswerJson.Options);
                (
                    options.PropertyNamingPolicy,
                    options.DefaultIgnoreCondition,
                    options.PropertyNameCaseInsensitive,
                    options.NumberHandling
                ) = (ours.PropertyNamingPolicy, ours.DefaultIgnoreCondition, false, JsonNumberHandling.Strict);
                options.Converters.Add(ours.Converters[0]);
            })
            .AddOpenApi(api =>
                api.AddDocumentTransformer(
                        (document, _, _) =>
                        {
                            document.Info = new()
                            {
                                Title = "BearingAdvisor",
                                Version = "1",
                                Description =
                                    "A case may also give a quantity with its unit, as \"radial_load\": \"3 kN\". A server that was started with an access token needs it as a bearer token.",
                            };
                            (document.Components ??= new()).SecuritySchemes = new Dictionary<
                                string,
                                IOpenApiSecurityScheme
                            >
                            {
                                ["token"] = new OpenApiSecurityScheme
                                {
                                    Type = SecuritySchemeType.Http,
                                    Scheme = "bearer",
                                },
                            };
                            document.Security =
                            [
                                [],
                                new() { [new OpenApiSecuritySchemeReference("token", document)] = [] },
                            ];
                            return Task.CompletedTask;
                        }
                    )
                    .AddSchemaTransformer(
                        (schema, context, _) =>
                        {
                            schema.Description ??=
                                (
                                    context.JsonPropertyInfo?.AttributeProvider as PropertyInfo
                                )?.GetCustomAttribute<KeyAttribute>()
                                    is { } key
                                && context.JsonTypeInfo.Type is var type
                                && (type == typeof(double?) || type == typeof(string) || type == typeof(bool?))
                                    ? key.Help
                                    : null;

                            // What is unknown is left out of an answer, so only what can never be null is required.
                            foreach (
                                var property in context.JsonTypeInfo.Properties.Where(property =>
                                    property.IsGetNullable
                                )
                            )
                            {
                                schema.Required?.Remove(property.Name);
                            }

                            return Task.CompletedTask;
                        }
                    )
            );

    public static RouteHandlerBuilder WithRecording(this RouteHandlerBuilder route) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                operation
                    .RequestBody
                    ?.Content
                    ?["multipart/form-data"] = new()
                    {
                        Schema = new OpenApiSchema
                        {
                            Type = JsonSchemaType.Object,
                            Required = new HashSet<string> { "case" },
                            Properties = new Dictionary<string, IOpenApiSchema>
                            {
                                ["case"] = new OpenApiSchema
                                {
                                    Type = JsonSchemaType.String,
                                    Description = "The case, as JSON",
                                },
                                ["recording"] = new OpenApiSchema
                                {
                                    Type = JsonSchemaType.String,
                                    Format = "binary",
                                    Description = "A WAV or CSV file",
                                },
                            },
                        },
                    };
                return Task.CompletedTask;
            }
        );

    /// <summary>Declares the texts that a route reads from its path and its query.</summary>
    public static RouteHandlerBuilder WithParameters(this RouteHandlerBuilder route, string pattern, string[] query) =>
        route.AddOpenApiOperationTransformer(
            (operation, _, _) =>
            {
                static IOpenApiParameter Text(string name, ParameterLocation place) =>
                    new OpenApiParameter
                    {
                        Name = name,
                        In = place,
                        Required = place == ParameterLocation.Path,
                        Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                    };
                operation.Parameters =
                [
                    .. pattern.Contains("{id}", StringComparison.Ordinal)
                        ? new[] { Text("id", ParameterLocation.Path) }
                        : [],
                    .. query.Select(name => Text(name, ParameterLocation.Query)),
                ];
                return Task.CompletedTask;
            }
        );
}
