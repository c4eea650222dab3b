package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A value in a YAML or JSON file that knows its place, so that every way of reading it fails with file, line and key. */
final class Node {
    /** In characters; longer digits would only make parsing slow. */
    private static final int LONGEST_NUMBER = 100;

    private final String file;
    private final String path;
    private final Tree tree;

    Node(String file, String path, Tree tree) {
        this.file = file;
        this.path = path;
        this.tree = tree;
    }

    static String pathOf(String parent, String key) {
        return (parent.isEmpty() ? "" : parent + ".") + Wording.shortened(key);
    }

    int line() {
        return tree.line();
    }

    BadInputException error(String problem) {
        return new BadInputException(file, line(), path, problem);
    }

    BadInputException expected(String what) {
        return error("expected " + what + ", but found " + found());
    }

    /** Reports a fault of another file together with this place, which names that file. */
    <T> T blaming(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    boolean isEmpty() {
        return tree instanceof Tree.Nothing;
    }

    boolean isMap() {
        return tree instanceof Tree.Pairs;
    }

    /** Whether this is the word, in any letter case. */
    boolean is(String word) {
        return tree instanceof Tree.Scalar scalar && scalar.text().strip().equalsIgnoreCase(word);
    }

    Optional<Node> find(String key) {
        return Optional.ofNullable(pairs().get(key)).map(value -> new Node(file, pathOf(path, key), value));
    }

    Node get(String key) {
        return find(key).orElseThrow(() -> error("the key " + Wording.quoted(key) + " is missing"));
    }

    /** The keys and values of a map, in the file's order. */
    Map<String, Node> entries() {
        Map<String, Node> entries = new LinkedHashMap<>();
        pairs().keySet().forEach(key -> entries.put(key, get(key)));
        return entries;
    }

    /** The items of a list; none if the value is empty. */
    List<Node> items(int most) {
        if (isEmpty()) {
            return List.of();
        }
        if (!(tree instanceof Tree.Items list)) {
            throw expected("a list");
        }
        checkCount(list.items().size(), most);
        List<Node> items = new ArrayList<>();
        for (Tree item : list.items()) {
            items.add(new Node(file, path + "[" + items.size() + "]", item));
        }
        return items;
    }

    /** The items of the list under a key; none if the key is absent. */
    List<Node> itemsOf(String key, int most) {
        return find(key).map(list -> list.items(most)).orElse(List.of());
    }

    void checkCount(int count, int most) {
        if (count > most) {
            throw error("has " + Wording.count(count) + " entries; the limit is " + Wording.count(most));
        }
    }

    /** The scalar as it is written; {@code what} names what is wanted, should this be no scalar. */
    String raw(String what) {
        if (!(tree instanceof Tree.Scalar scalar)) {
            throw expected(what);
        }
        return scalar.text();
    }

    /** Text for people, which may be empty and have several lines. */
    String prose() {
        return isEmpty() ? "" : checkedText(raw("text"), Limits.TEXT_LENGTH, "[\\p{Cc}&&[^\\n\\r\\t]]");
    }

    /** One line of text that is not blank. */
    String text(int longest) {
        String text = checkedText(raw("text"), longest, "\\p{Cc}");
        if (text.isEmpty()) {
            throw expected("text");
        }
        return text;
    }

    boolean flag() {
        if (is("true") || is("yes") || is("on")) {
            return true;
        }
        if (is("false") || is("no") || is("off")) {
            return false;
        }
        throw expected("true or false");
    }

    /** One of the words, in any letter case. */
    String word(List<String> words) {
        String given = raw(Wording.either(words));
        return words.stream()
                .filter(this::is)
                .findFirst()
                .orElseThrow(() -> error("unknown value " + Wording.quoted(given) + Wording.suggestion(given, words)));
    }

    /** The constant that this names in lower case. */
    <E extends Enum<E>> E choice(E[] constants) {
        List<String> words = Arrays.stream(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        return constants[words.indexOf(word(words))];
    }

    int whole(int least, int most) {
        double value = parsed();
        if (!(value >= least && value <= most && value == Math.rint(value))) {
            throw expected("a whole number from " + Wording.count(least) + " to " + Wording.count(most));
        }
        return (int) value;
    }

    /** A finite number with no unit. */
    double number() {
        double value = parsed();
        if (!Double.isFinite(value)) {
            throw expected("a number");
        }
        return value;
    }

    /** A number with or without a unit, in the base unit of the range. */
    double quantity(Range range) {
        String text = raw(range.dimension().description());
        if (text.length() > LONGEST_NUMBER) {
            throw expected(range.dimension().description());
        }
        double value = Quantities.read(text, range.dimension(), this::error);
        if (!range.contains(value)) {
            throw expected(range.description());
        }
        return value;
    }

    Vec3 vector(Range range) {
        if (!(tree instanceof Tree.Items list)) {
            throw expected("three values as [x, y, z]");
        }
        int size = list.items().size();
        if (size != 3) {
            throw error("expected three values as [x, y, z], but found " + size
                    + (size > 3 ? "; write decimals with a point, as a comma separates values" : ""));
        }
        List<Node> items = items(3);
        return new Vec3(
                items.get(0).quantity(range),
                items.get(1).quantity(range),
                items.get(2).quantity(range));
    }

    /** A vector of any length but zero, brought to length one. */
    Vec3 direction() {
        Vec3 vector = vector(Range.DIRECTION);
        if (vector.length() < 1e-12) {
            throw error("a direction cannot be [0, 0, 0]");
        }
        return vector.unit();
    }

    /** The quantity under a key, or {@code otherwise} if the key is absent. */
    double quantityOf(String key, Range range, double otherwise) {
        return find(key).map(value -> value.quantity(range)).orElse(otherwise);
    }

    /** The vector under a key, or {@code otherwise} if the key is absent. */
    Vec3 vectorOf(String key, Range range, Vec3 otherwise) {
        return find(key).map(value -> value.vector(range)).orElse(otherwise);
    }

    private Map<String, Tree> pairs() {
        if (!(tree instanceof Tree.Pairs map)) {
            throw expected("keys with values, each as \"key: value\"");
        }
        return map.pairs();
    }

    private double parsed() {
        try {
            return tree instanceof Tree.Scalar scalar && scalar.text().length() <= LONGEST_NUMBER
                    ? new BigDecimal(scalar.text().strip()).doubleValue()
                    : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private String checkedText(String raw, int longest, String forbidden) {
        String text = raw.strip();
        if (text.length() > longest) {
            throw error("has " + Wording.count(text.length()) + " characters; the limit is " + Wording.count(longest));
        }
        if (!text.replaceAll(forbidden + "|\\p{Cs}", "").equals(text)) {
            throw error("holds a line break or a control character; in double quotes, a backslash starts one");
        }
        return text;
    }

    private String found() {
        if (tree instanceof Tree.Scalar scalar) {
            return Wording.quoted(scalar.text());
        }
        return isEmpty() ? "nothing" : isMap() ? "a map" : "a list";
    }
}
