package dev.pliant.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.media.Schema;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.web.server.ResponseStatusException;

/**
 * Short codes that stand in for a guest link for a few minutes. Unlike a link's token, a code could be guessed, so
 * tries are limited and the stored hash is slow. Whoever comes by a code holds its link, for as long as that lasts.
 */
@Service
public class JoinCodes {
    /** Time for a class to put its headsets on. */
    private static final Duration LIFE = Duration.ofMinutes(15);

    /** How long a code that has expired is still told from a mistyped one. */
    private static final Duration MEMORY = Duration.ofHours(2);

    /** Wrong codes a minute: more than anybody types in a headset. */
    private static final int FROM_AN_ADDRESS = 10;

    /** Wrong codes a minute. At this rate a code is hit within its life once in ten million times. */
    private static final int IN_ALL = 100;

    /** Of PBKDF2: trying every code against a copy of the database takes 10^15 hashes. Part of what is stored. */
    private static final int ROUNDS = 30_000;

    private static final int HASH_BITS = 256;

    private final JdbcClient database;
    private final GuestLinks links;

    private final Tries byAddress =
            new Tries(FROM_AN_ADDRESS, "Too many wrong codes from this device. Wait a minute, then try again.");

    private final Tries overall = new Tries(
            IN_ALL, "Too many wrong codes are being tried on this server. Wait a minute, or ask for the full link.");

    /** A new code, which is known only now because only a hash of it is stored. */
    @Schema(description = "A short code for a guest link. It is shown only now.")
    public record JoinCode(
            @Schema(description = "What guests type at `/join`, such as `BCDF-GHJK`.")
            String code,

            @Schema(description = "An address that spares the typing, without the server's.")
            String path,

            Instant expiresAt) {}

    private record Stored(String linkId, long expiresAt) {}

    JoinCodes(JdbcClient database, GuestLinks links) {
        this.database = database;
        this.links = links;
    }

    /** Replaces the link's earlier code. All codes in the table share a salt, so a guess costs us one hash. */
    public synchronized JoinCode issue(GuestLink link) {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        database.sql("DELETE FROM join_code WHERE expires_at < ?")
                .param(now.minus(MEMORY).toEpochMilli())
                .update();
        ShortCode code = ShortCode.random();
        String salt = salts().stream().findFirst().orElseGet(Tokens::newSecret);
        Instant expiresAt = Collections.min(List.of(now.plus(LIFE), link.expiresAt()));
        database.sql("""
                        INSERT INTO join_code (link_id, salt, code_hash, expires_at) VALUES (?, ?, ?, ?)
                        ON CONFLICT (link_id) DO UPDATE
                        SET salt = excluded.salt, code_hash = excluded.code_hash, expires_at = excluded.expires_at""")
                .params(link.id(), salt, hash(code, salt), expiresAt.toEpochMilli())
                .update();
        return new JoinCode(code.shown(), code.path(), expiresAt);
    }

    /** The address that a typed code leads to. It answers as {@link #find} does. */
    public String pathOf(@Nullable String typed, String clientAddress) {
        find(typed, clientAddress);
        return ShortCode.typed(typed).path();
    }

    /**
     * The link behind a code, however it was typed. Answers 400 for what cannot be a code, 404 for a wrong one, 410 if
     * it or its link no longer holds, and 429 after too many wrong ones.
     */
    public GuestLink find(@Nullable String typed, String clientAddress) {
        ShortCode code = ShortCode.typed(typed);
        // In this order, so that one client cannot use up everybody's tries.
        List<AtomicInteger> tries = List.of(byAddress.spend(clientAddress), overall.spend(""));
        Stored stored = salts().stream()
                .flatMap(salt -> stored(hash(code, salt)).stream())
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND, "This code is not known here. Check each letter, or ask for a new one."));
        tries.forEach(AtomicInteger::decrementAndGet);
        if (stored.expiresAt <= System.currentTimeMillis()) {
            throw new ResponseStatusException(HttpStatus.GONE, "This code has expired. Ask for a new one.");
        }
        return links.holding(List.of(stored.linkId)).stream()
                .findFirst()
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.GONE, "This code has been revoked, or its room has closed. Ask for a new one."));
    }

    private List<String> salts() {
        return database.sql("SELECT DISTINCT salt FROM join_code")
                .query((row, number) -> row.getString("salt"))
                .list();
    }

    private Optional<Stored> stored(String hash) {
        return database.sql("SELECT link_id, expires_at FROM join_code WHERE code_hash = ?")
                .param(hash)
                .query((row, number) -> new Stored(row.getString("link_id"), row.getLong("expires_at")))
                .optional();
    }

    private static String hash(ShortCode code, String salt) {
        try {
            PBEKeySpec input = new PBEKeySpec(code.letters().toCharArray(), salt.getBytes(UTF_8), ROUNDS, HASH_BITS);
            return HexFormat.of()
                    .formatHex(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                            .generateSecret(input)
                            .getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has PBKDF2", e);
        }
    }
}
