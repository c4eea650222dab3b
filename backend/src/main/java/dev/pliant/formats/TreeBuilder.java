package dev.pliant.formats;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a parser's events into a {@link Tree}; YAML and JSON get the same limits and the same checks of keys. */
final class TreeBuilder {
    /** YAML's key that copies in the pairs of other maps. */
    private static final String MERGE = "<<";

    private final String file;
    private final int mostValues;
    private final Deque<Open> open = new ArrayDeque<>();
    private long values;
    private Tree root = new Tree.Nothing(1);

    TreeBuilder(String file, int mostValues) {
        this.file = file;
        this.mostValues = mostValues;
    }

    /** A key, if one is due, or a value; null for an empty one. */
    Tree scalar(int line, @Nullable String text) {
        Tree value = text == null ? new Tree.Nothing(lineOfValue(line)) : new Tree.Scalar(lineOfValue(line), text);
        add(value, 1);
        return value;
    }

    void begin(int line, boolean map) {
        if (open.size() == Limits.NESTING) {
            throw new BadInputException(
                    file, line, "", "lists and maps are nested more than " + Limits.NESTING + " deep");
        }
        open.push(new Open(lineOfValue(line), map));
    }

    /** Closes the innermost list or map, and returns it. */
    Tree end() {
        Open closed = open.pop();
        Tree value = closed.map ? merged(closed) : new Tree.Items(closed.line, closed.items);
        add(value, 1);
        return value;
    }

    /** Adds a finished value, which counts as {@code size} values against the limit. */
    void add(Tree value, long size) {
        values += size;
        if (values > mostValues) {
            throw error(value.line(), "the file holds more than the limit of " + Wording.count(mostValues) + " values");
        }
        Open parent = open.peek();
        if (parent == null) {
            root = value;
        } else if (!parent.map) {
            parent.items.add(value);
        } else if (parent.key != null) {
            parent.pairs.put(parent.key.text(), value);
            parent.key = null;
        } else if (value instanceof Tree.Scalar key) {
            parent.key = key;
            Tree earlier = parent.pairs.get(key.text());
            if (earlier != null) {
                throw error(key.line(), "the key is given twice, first on line " + earlier.line());
            }
        } else {
            throw error(value.line(), "expected a word as the key");
        }
    }

    /** How many values there are so far. */
    long values() {
        return values;
    }

    Node root() {
        return new Node(file, "", root);
    }

    /** A fault at the place that the parser has reached. */
    BadInputException error(int line, String problem) {
        String path = "";
        for (var outward = open.descendingIterator(); outward.hasNext(); ) {
            Open level = outward.next();
            if (level.key != null) {
                path = Node.pathOf(path, level.key.text());
            } else if (!level.map) {
                path += "[" + level.items.size() + "]";
            }
        }
        return new BadInputException(file, line, path, problem);
    }

    private int lineOfValue(int own) {
        Open parent = open.peek();
        return parent == null || parent.key == null ? own : parent.key.line();
    }

    private Tree merged(Open map) {
        Tree sources = map.pairs.remove(MERGE);
        if (sources != null) {
            for (Tree source : sources instanceof Tree.Items list ? list.items() : List.of(sources)) {
                if (!(source instanceof Tree.Pairs other)) {
                    throw error(sources.line(), "only maps can be merged with " + MERGE);
                }
                other.pairs().forEach(map.pairs::putIfAbsent);
            }
        }
        return new Tree.Pairs(map.line, map.pairs);
    }

    /** A list or map whose end has not come yet. */
    private static final class Open {
        final int line;
        final boolean map;
        final List<Tree> items = new ArrayList<>();
        final Map<String, Tree> pairs = new LinkedHashMap<>(4);
        Tree.@Nullable Scalar key;

        Open(int line, boolean map) {
            this.line = line;
            this.map = map;
        }
    }
}
