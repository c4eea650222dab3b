package dev.pliant.account;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;

/** Checks the names that people type. Any one line of text will do, since names are never taken for markup or code. */
public final class Names {
    /** In characters: room for any real name or title, and little enough to show. */
    public static final int LONGEST = 120;

    private Names() {}

    /**
     * The name without the space around it; answers 400 if it is blank, too long or not one line.
     *
     * @param field what the form calls it, as in "name"
     */
    public static String checked(@Nullable String typed, String field) {
        String name = typed == null ? "" : typed.strip();
        if (name.isEmpty()) {
            throw refusal("Enter a " + field + ".");
        }
        if (name.codePointCount(0, name.length()) > LONGEST) {
            throw refusal("The " + field + " can have at most " + LONGEST + " characters.");
        }
        if (name.codePoints().anyMatch(Character::isISOControl)) {
            throw refusal("The " + field + " must be one line of text.");
        }
        return name;
    }

    /** The {@linkplain #spelling spelling} of a username that has been {@linkplain #checked checked}. */
    static String username(@Nullable String typed) {
        return spelling(checked(typed, "username"));
    }

    /** The one spelling of a username, whatever the case or keyboard that it was typed with. */
    static String spelling(String username) {
        return Normalizer.normalize(username.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static ResponseStatusException refusal(String message) {
        return new ResponseStatusException(HttpStatus.BAD_REQUEST, message);
    }
}
