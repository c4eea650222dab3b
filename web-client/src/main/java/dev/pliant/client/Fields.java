package dev.pliant.client;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Reads a plain JavaScript object, as {@link Plain} writes one. */
final class Fields {
    private final JSMapLike<JSObject> fields;

    Fields(JSMapLike<JSObject> fields) {
        this.fields = fields;
    }

    /** Whether the field is there and not null. */
    boolean has(String name) {
        JSObject value = fields.get(name);
        return value != null && !JSObjects.isUndefined(value);
    }

    double number(String name) {
        return ((JSNumber) fields.get(name)).doubleValue();
    }

    boolean flag(String name) {
        return ((JSBoolean) fields.get(name)).booleanValue();
    }

    /** Empty if it is missing. */
    String text(String name) {
        return has(name) ? ((JSString) fields.get(name)).stringValue() : "";
    }

    Vec3 vector(String name) {
        return Plain.vector(array(name));
    }

    List<Vec3> vectors(String name) {
        return Plain.vectors(array(name));
    }

    @SuppressWarnings("unchecked") // JavaScript's values have no types to check.
    Fields object(String name) {
        return new Fields((JSMapLike<JSObject>) fields.get(name));
    }

    /** Reads each object of an array; none if it is missing. */
    <T> List<T> list(String name, Function<Fields, T> read) {
        List<T> items = new ArrayList<>();
        JSArray<JSMapLike<JSObject>> array = has(name) ? array(name) : new JSArray<>();
        for (int i = 0; i < array.getLength(); i++) {
            items.add(read.apply(new Fields(array.get(i))));
        }
        return items;
    }

    @SuppressWarnings("unchecked") // The same.
    private <T> JSArray<T> array(String name) {
        return (JSArray<T>) fields.get(name);
    }
}
