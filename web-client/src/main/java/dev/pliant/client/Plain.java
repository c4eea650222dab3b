package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Builds a plain JavaScript object. Vectors become arrays of three numbers, as three.js reads them. */
final class Plain {
    private final JSMapLike<JSObject> fields = JSObjects.create();

    JSObject object() {
        return fields;
    }

    Plain with(String name, JSObject value) {
        fields.set(name, value);
        return this;
    }

    /** Leaves the field out for null. */
    Plain withOptional(String name, @Nullable Plain value) {
        return value == null ? this : with(name, value.object());
    }

    Plain with(String name, String value) {
        return with(name, JSString.valueOf(value));
    }

    Plain with(String name, double value) {
        return with(name, JSNumber.valueOf(value));
    }

    Plain with(String name, boolean value) {
        return with(name, JSBoolean.valueOf(value));
    }

    Plain with(String name, Vec3 value) {
        return with(name, array(value));
    }

    Plain with(String name, Point value) {
        return with(name, Wire.vector(value));
    }

    Plain with(Pose pose) {
        Quat turn = pose.rotation();
        return with("position", pose.position()).with("rotation", numbers(turn.x(), turn.y(), turn.z(), turn.w()));
    }

    <T> Plain with(String name, Iterable<T> items, Function<T, Plain> describe) {
        JSArray<JSObject> array = new JSArray<>();
        for (T item : items) {
            array.push(describe.apply(item).object());
        }
        return with(name, array);
    }

    Plain withTexts(String name, Iterable<String> texts) {
        return with(name, textArray(texts));
    }

    static JSObject textArray(Iterable<String> texts) {
        JSArray<JSString> array = new JSArray<>();
        for (String text : texts) {
            array.push(JSString.valueOf(text));
        }
        return array;
    }

    static List<String> texts(JSArray<JSString> array) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < array.getLength(); i++) {
            texts.add(array.get(i).stringValue());
        }
        return texts;
    }

    static Pose pose(JSArray<JSNumber> position, JSArray<JSNumber> rotation) {
        return new Pose(vector(position), rotation(rotation));
    }

    static JSObject array(Vec3 vector) {
        return numbers(vector.x(), vector.y(), vector.z());
    }

    static Vec3 vector(JSArray<JSNumber> array) {
        return new Vec3(number(array, 0), number(array, 1), number(array, 2));
    }

    static JSObject arrays(List<Vec3> vectors) {
        JSArray<JSObject> arrays = new JSArray<>();
        vectors.forEach(vector -> arrays.push(array(vector)));
        return arrays;
    }

    static List<Vec3> vectors(JSArray<JSArray<JSNumber>> arrays) {
        List<Vec3> vectors = new ArrayList<>();
        for (int i = 0; i < arrays.getLength(); i++) {
            vectors.add(vector(arrays.get(i)));
        }
        return vectors;
    }

    static Quat rotation(JSArray<JSNumber> array) {
        return new Quat(number(array, 0), number(array, 1), number(array, 2), number(array, 3));
    }

    private static double number(JSArray<JSNumber> array, int index) {
        return array.get(index).doubleValue();
    }

    private static JSObject numbers(double... values) {
        JSArray<JSNumber> array = new JSArray<>();
        for (double value : values) {
            array.push(JSNumber.valueOf(value));
        }
        return array;
    }
}
