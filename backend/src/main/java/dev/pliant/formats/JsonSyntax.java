package dev.pliant.formats;

import java.io.Reader;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses JSON, with the comments and trailing commas that people leave in files they edit. */
final class JsonSyntax {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            // A glTF may hold all its data in one string.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.MESH_BYTES)
                    .build())
            .build();

    private JsonSyntax() {}

    static Node parse(String file, Reader text, int mostValues) {
        TreeBuilder tree = new TreeBuilder(file, mostValues);
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            boolean complete = false;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                int line = parser.currentTokenLocation().getLineNr();
                if (complete) {
                    throw tree.error(line, "not valid JSON: there is more after the closing bracket");
                }
                switch (token) {
                    case START_OBJECT, START_ARRAY -> tree.begin(line, token == JsonToken.START_OBJECT);
                    case END_OBJECT, END_ARRAY -> tree.end();
                    case VALUE_NULL -> tree.scalar(line, null);
                    default -> tree.scalar(line, parser.getString());
                }
                complete = parser.streamReadContext().inRoot();
            }
        } catch (JacksonException e) {
            int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNr());
            // The rest speaks of the parser's own settings.
            String problem =
                    e.getOriginalMessage().split(" \\((start marker|for \\w+ starting)|: enable |, from `", 2)[0];
            throw tree.error(line, "not valid JSON: " + problem);
        }
        return tree.root();
    }
}
