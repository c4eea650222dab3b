package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The pieces that error messages are made of. */
final class Wording {
    /** In characters: enough to recognise a value by, while a message stays a line or two. */
    private static final int LONGEST_QUOTE = 80;

    /** More choices than this are not read; the docs list them. */
    private static final int MOST_CHOICES = 16;

    private Wording() {}

    static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    /** Without the control characters by which a file could write to the terminal or the log that shows its error. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** To six digits, with an exponent only if very small or large. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-5 && Math.abs(value) < 1e7);
        return plain
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** As in "1 wire" and "2 wires". */
    static String counted(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    static String size(Vec3 size) {
        return number(size.x()) + " x " + number(size.y()) + " x " + number(size.z());
    }

    /** As in "a, b or c". */
    static String either(Collection<String> choices) {
        List<String> all = choices.stream().map(Wording::shortened).toList();
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
    }

    /** The end of a message about an unknown word: the nearest known one or, failing that, all of them. */
    static String suggestion(String word, Collection<String> known) {
        String guess = didYouMean(word, known);
        return !guess.isEmpty() || known.isEmpty() || known.size() > MOST_CHOICES
                ? guess
                : "; expected " + either(known);
    }

    /** Empty if no known word is near: one slip in three letters, or a word cut short. */
    static String didYouMean(String word, Collection<String> known) {
        String typed = folded(word);
        return known.stream()
                .filter(other -> distance(typed, folded(other)) <= Math.max(1, typed.length() / 3)
                        || (typed.length() > 3 && folded(other).startsWith(typed)))
                .min(Comparator.comparingInt(other -> distance(typed, folded(other))))
                .map(other -> "; did you mean " + quoted(other) + "?")
                .orElse("");
    }

    private static String folded(String word) {
        return shortened(word).toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
