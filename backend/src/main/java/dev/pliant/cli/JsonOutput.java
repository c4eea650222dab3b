package dev.pliant.cli;

import dev.pliant.math.Vec3;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Prints a command's result as one JSON object, a key to a line. A number that is not finite becomes null. */
final class JsonOutput {
    private final JsonGenerator json;

    private JsonOutput(JsonGenerator json) {
        this.json = json;
    }

    static void print(PrintWriter out, Consumer<JsonOutput> contents) {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(new Layout(), out)) {
            json.writeStartObject();
            contents.accept(new JsonOutput(json));
            json.writeEndObject();
        }
        out.println();
    }

    void text(String key, String value) {
        json.writeStringProperty(key, value);
    }

    void texts(String key, List<String> values) {
        json.writeArrayPropertyStart(key);
        values.forEach(json::writeString);
        json.writeEndArray();
    }

    void flag(String key, boolean value) {
        json.writeBooleanProperty(key, value);
    }

    void count(String key, long value) {
        json.writeNumberProperty(key, value);
    }

    void number(String key, double value) {
        json.writeName(key);
        write(value);
    }

    void vector(String key, Vec3 value) {
        json.writeName(key);
        write(value);
    }

    void vectors(String key, List<Vec3> values) {
        json.writeArrayPropertyStart(key);
        values.forEach(this::write);
        json.writeEndArray();
    }

    void object(String key, Runnable contents) {
        json.writeObjectPropertyStart(key);
        contents.run();
        json.writeEndObject();
    }

    <T> void objects(String key, List<T> items, Consumer<T> contents) {
        json.writeArrayPropertyStart(key);
        for (T item : items) {
            json.writeStartObject();
            contents.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(Vec3 vector) {
        json.writeStartArray();
        write(vector.x());
        write(vector.y());
        write(vector.z());
        json.writeEndArray();
    }

    private void write(double value) {
        if (Double.isFinite(value)) {
            // Adding zero drops the sign of a negative zero.
            json.writeNumber(value + 0.0);
        } else {
            json.writeNull();
        }
    }

    private static final class Layout extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                            .withArrayElementSpacing(Separators.Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance());
        }
    }
}
