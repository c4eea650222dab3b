package dev.pliant.server;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Nullness;
import org.springframework.stereotype.Component;

/** Carries the nullness of a record's components into the OpenAPI description, which generated clients rely on. */
@Component
class RecordSchemas implements ModelConverter {
    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> described = Json.mapper().constructType(type.getType()).getRawClass();
        Schema<?> model = context.getDefinedModels().get(described.getSimpleName());
        if (described.isRecord() && model != null) {
            for (RecordComponent component : described.getRecordComponents()) {
                mark(model, component);
            }
        }
        return resolved;
    }

    private static void mark(Schema<?> model, RecordComponent component) {
        String name = component.getName();
        Schema<?> property = model.getProperties().get(name);
        if (property == null
                || (model.getRequired() != null && model.getRequired().contains(name))) {
            return;
        }
        if (Nullness.forMethodReturnType(component.getAccessor()) != Nullness.NULLABLE) {
            model.addRequiredItem(name);
        } else if (property.getTypes() != null) {
            property.addType("null");
            if (property.getEnum() != null && !property.getEnum().contains(null)) {
                property.addEnumItemObject(null);
            }
        }
    }
}
