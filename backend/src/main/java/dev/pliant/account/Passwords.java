package dev.pliant.account;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ResponseStatusException;

/** Stores and checks passwords. */
@Service
class Passwords {
    /** In characters; guessing is also slowed by {@link SignInLimit}. */
    private static final int SHORTEST = 8;

    /** In bytes of UTF-8: all that bcrypt reads. */
    private static final int LONGEST = 72;

    private final JdbcClient database;
    private final PasswordEncoder encoder = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    /** Checked in place of a missing hash, so that the time taken does not tell which usernames exist. */
    private final SingletonSupplier<String> decoy = SingletonSupplier.of(() -> hash(Tokens.newSecret()));

    Passwords(JdbcClient database) {
        this.database = database;
    }

    /** The hash to store for a new password. It is slow by design, so it is made before a transaction begins. */
    String hash(@Nullable String typed) {
        String password = normal(typed);
        if (password.codePointCount(0, password.length()) < SHORTEST) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The password needs at least " + SHORTEST + " characters.");
        }
        if (isTooLong(password)) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The password is too long: the limit is " + LONGEST + " bytes.");
        }
        return String.valueOf(encoder.encode(password));
    }

    void store(String personId, String hash) {
        database.sql("UPDATE person SET password_hash = ? WHERE id = ?")
                .params(hash, personId)
                .update();
    }

    boolean matches(String username, @Nullable String typed) {
        String password = normal(typed);
        Optional<String> stored = storedHash("username", username);
        return !isTooLong(password) && encoder.matches(password, stored.orElseGet(decoy::obtain)) && stored.isPresent();
    }

    /** Changes whenever the password is set. A session remembers it, and so ends when the password changes. */
    Optional<String> stamp(String personId) {
        return storedHash("id", personId).map(Tokens::hash);
    }

    private Optional<String> storedHash(String column, String key) {
        return database.sql("SELECT password_hash FROM person WHERE password_hash IS NOT NULL AND " + column + " = ?")
                .param(key)
                .query(String.class)
                .optional();
    }

    private static boolean isTooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > LONGEST;
    }

    /** Keyboards differ in how they compose accented letters. */
    private static String normal(@Nullable String typed) {
        return typed == null ? "" : Normalizer.normalize(typed, Normalizer.Form.NFC);
    }
}
