package dev.pliant.account;

import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/**
 * Eight letters to read from one screen and type on another. Letters alone spare a headset's keyboard the switch to
 * digits; without vowels they spell no words, and none of them looks like another.
 */
record ShortCode(String letters) {
    private static final String ALPHABET = "BCDFGHJKLMNPRSTVWXZ";

    /** With 19 letters, 34 bits: enough for a code that is short-lived, and slow to guess. */
    private static final int LENGTH = 8;

    /** What may be typed for a letter that looks like it: digits, other letters, then Cyrillic and Greek capitals. */
    private static final String LOOK_ALIKES = "80OQ61I|5$7U2" + "ВСНКМРТХ" + "ΒΖΗΚΜΝΡΤΧ";

    private static final String MEANT = "BDDDGLLLSSTVZ" + "BCHKMPTX" + "BZHKMNPTX";

    /** Spaces, dashes, quotes and other punctuation, accents, and characters of no width. */
    private static final Pattern IGNORED = Pattern.compile("[\\p{Z}\\p{P}\\p{M}\\p{Cc}\\p{Cf}\\u2212]");

    /** A whole address may be pasted where only its end is wanted. */
    private static final Pattern ADDRESS = Pattern.compile("^.*/JOIN/", Pattern.DOTALL);

    private static final SecureRandom RANDOM = new SecureRandom();

    static ShortCode random() {
        StringBuilder letters = new StringBuilder();
        RANDOM.ints(LENGTH, 0, ALPHABET.length()).forEach(index -> letters.append(ALPHABET.charAt(index)));
        return new ShortCode(letters.toString());
    }

    /** The code that was meant. Answers 400 if there can be none. */
    static ShortCode typed(@Nullable String typed) {
        String capitals = Normalizer.normalize(typed == null ? "" : typed, Normalizer.Form.NFKD)
                .toUpperCase(Locale.ROOT);
        int[] characters = IGNORED.matcher(ADDRESS.matcher(capitals).replaceFirst(""))
                .replaceAll("")
                .codePoints()
                .toArray();
        if (characters.length != LENGTH) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST,
                    "A code has " + LENGTH + " letters, and this has " + characters.length + ".");
        }
        StringBuilder letters = new StringBuilder();
        for (int character : characters) {
            int alike = LOOK_ALIKES.indexOf(character);
            if (alike < 0 && ALPHABET.indexOf(character) < 0) {
                throw new ResponseStatusException(
                        HttpStatus.BAD_REQUEST,
                        "No code has “" + Character.toString(character) + "” in it. Look at that letter again.");
            }
            letters.appendCodePoint(alike < 0 ? character : MEANT.charAt(alike));
        }
        return new ShortCode(letters.toString());
    }

    /** In two groups, as in {@code BCDF-GHJK}. */
    String shown() {
        return letters.substring(0, LENGTH / 2) + "-" + letters.substring(LENGTH / 2);
    }

    String path() {
        return "/join/" + shown();
    }
}
