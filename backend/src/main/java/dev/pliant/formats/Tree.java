package dev.pliant.formats;

import java.util.List;
import java.util.Map;

/**
 * A YAML or JSON value as it is written, with the line of its key or, if it has none, its own. Scalars stay text until a
 * reader asks for a type, so that an id such as {@code no} or {@code 010} stays what its author typed.
 */
sealed interface Tree {
    int line();

    record Nothing(int line) implements Tree {}

    record Scalar(int line, String text) implements Tree {}

    record Items(int line, List<Tree> items) implements Tree {}

    record Pairs(int line, Map<String, Tree> pairs) implements Tree {}
}
