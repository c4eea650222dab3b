package dev.pliant.formats;

import java.util.List;

/**
 * The keys that one kind of map in a scene may have, or the words that one key may take.
 *
 * @param reserved those of the format whose features this version lacks
 */
record Keys(List<String> known, List<String> reserved) {
    static Keys of(String... known) {
        return new Keys(List.of(known), List.of());
    }

    Keys reserving(String... keys) {
        return new Keys(known, List.of(keys));
    }

    /** Refuses a map with any other key. */
    void check(Node map) {
        map.entries().forEach((key, value) -> {
            if (reserved.contains(key)) {
                throw unsupported(value, key);
            }
            if (!known.contains(key)) {
                throw value.error("unknown key" + advice(key, value));
            }
        });
    }

    /** Refuses a map with a key that is not one of these but one of {@code others}, saying where it {@code belongs}. */
    void checkMisplaced(Node map, Keys others, String belongs) {
        map.entries().forEach((key, value) -> {
            if (!known.contains(key) && others.known.contains(key)) {
                throw value.error("this key belongs " + belongs);
            }
        });
    }

    /** Reads a value that must be one of these words. */
    String choose(Node value) {
        for (String word : reserved) {
            if (value.is(word)) {
                throw unsupported(value, word);
            }
        }
        return value.word(known);
    }

    private static BadInputException unsupported(Node node, String word) {
        return node.error(Wording.quoted(word) + " is not supported by this version of Pliant");
    }

    /** Between braces, YAML reads {@code a: 8,5} and {@code a:8} as holding a key without a value. */
    private String advice(String key, Node value) {
        if (value.isEmpty() && key.matches("(?s)\\d.*")) {
            return "; write decimals with a point, as a comma separates values";
        }
        if (value.isEmpty() && key.contains(":")) {
            return "; put a space after the colon";
        }
        return Wording.suggestion(key, known);
    }
}
