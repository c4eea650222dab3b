package dev.pliant.server;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.Map;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;

/** The parts of the OpenAPI description that all routes share. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    private static final String TOKEN = "token";
    private static final String PROBLEM = "Problem";

    private static final Map<String, String> COMMON_PARAMETERS = Map.of(
            "id", "The `id` of an item in the list at the start of this path.",
            "roomId", "A room's `id`.",
            "linkId", "The `id` of one of the room's guest links.",
            "revision", "A revision's number; the newest if left out.",
            "sha256", "The hash in a mesh's address, as a scene's view gives it.");

    @Bean
    OpenAPI api() {
        SecurityScheme token = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("An API token, made in the account menu.");
        return new OpenAPI()
                .info(new Info()
                        .title("Pliant")
                        .version("1")
                        .description("Scenes, rooms and accounts. Units are SI, and times are ISO 8601 in UTC.")
                        .license(new License().name("Apache-2.0").identifier("Apache-2.0")))
                .components(new Components().addSecuritySchemes(TOKEN, token))
                .addSecurityItem(new SecurityRequirement().addList(TOKEN));
    }

    @Bean
    OpenApiCustomizer commonParts() {
        return api -> {
            api.getComponents().addSchemas(PROBLEM, problem());
            api.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .forEach(ApiDescription::complete);
        };
    }

    private static void complete(io.swagger.v3.oas.models.Operation operation) {
        operation
                .getResponses()
                .addApiResponse("401", refusal("There is no valid session or API token."))
                .addApiResponse("4XX", refusal("Refused; `detail` says why. 403 means that the role is too low."));
        if (operation.getParameters() != null) {
            operation.getParameters().stream()
                    .filter(parameter -> parameter.getDescription() == null)
                    .forEach(parameter -> parameter.setDescription(COMMON_PARAMETERS.get(parameter.getName())));
        }
    }

    private static ApiResponse refusal(String description) {
        var body = new io.swagger.v3.oas.models.media.MediaType()
                .schema(new io.swagger.v3.oas.models.media.Schema<>().$ref(PROBLEM));
        return new ApiResponse()
                .description(description)
                .content(new Content().addMediaType(MediaType.APPLICATION_PROBLEM_JSON_VALUE, body));
    }

    private static ObjectSchema problem() {
        ObjectSchema problem = new ObjectSchema();
        problem.description("An error, after RFC 9457.")
                .addProperty("status", new IntegerSchema())
                .addProperty("title", new StringSchema())
                .addProperty("detail", new StringSchema().description("Fit to show to people."))
                .addProperty("file", new StringSchema().description("For bad input: the file at fault."))
                .addProperty("line", new IntegerSchema().description("For bad input: the line, counted from 1."))
                .addProperty("key", new StringSchema().description("For bad input: such as `cables[0].material`."))
                .addProperty(
                        "unitQuestion",
                        new ObjectSchema()
                                .description("For meshes whose unit is in doubt: the `files` concerned, their"
                                        + " `statedUnit` and `likelyUnit`, and `choices`, each a `unit` with the `size`"
                                        + " in metres that it gives to `file` and whether that is `plausible`."));
        return problem;
    }
}
