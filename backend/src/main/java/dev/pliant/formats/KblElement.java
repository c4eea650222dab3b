package dev.pliant.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An element of a KBL file that knows its place, so that every way of reading it fails with file, line and name. */
final class KblElement {
    final String tag;
    private final String file;
    private final int line;
    private final @Nullable KblElement parent;
    private List<KblElement> children = List.of();
    private String text = "";

    KblElement(String file, int line, String tag, @Nullable KblElement parent) {
        this.file = file;
        this.line = line;
        this.tag = tag;
        this.parent = parent;
    }

    void add(KblElement child) {
        children = children.isEmpty() ? new ArrayList<>(2) : children;
        children.add(child);
    }

    void setText(String text) {
        this.text = text.strip();
    }

    String text() {
        return text;
    }

    int line() {
        return line;
    }

    /** The element that holds this one; the root's is the root. */
    KblElement parent() {
        return parent == null ? this : parent;
    }

    List<KblElement> all(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).toList();
    }

    Optional<KblElement> find(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag)).findFirst();
    }

    KblElement get(String childTag) {
        return find(childTag).orElseThrow(() -> error("the element " + Wording.quoted(childTag) + " is missing"));
    }

    /** A child's text on one line; empty if there is none, or only the mark that some exporters write for none. */
    String words(String childTag) {
        String words = find(childTag).map(KblElement::text).orElse("");
        return words.equals("/NULL")
                ? ""
                : Wording.printable(words).replaceAll("\\s+", " ").strip();
    }

    double number() {
        if (text.length() <= Limits.ID_LENGTH && text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            double number = Double.parseDouble(text);
            if (Double.isFinite(number)) {
                return number;
            }
        }
        throw error("expected a number" + (text.contains(",") ? " with a decimal point" : "") + ", but found "
                + Wording.quoted(text));
    }

    BadInputException error(String problem) {
        return new BadInputException(file, line, Wording.shortened(tag), problem);
    }
}
