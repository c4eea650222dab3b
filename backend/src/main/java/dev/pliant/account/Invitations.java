package dev.pliant.account;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.web.server.ResponseStatusException;

/** One-time links with which a person chooses a password, be it their first or one to replace a forgotten one. */
@Service
class Invitations {
    /** Long enough to wait in an inbox over a short absence. */
    private static final Duration LIFE = Duration.ofDays(7);

    private final JdbcClient database;
    private final TransactionOperations transactions;
    private final People people;
    private final Passwords passwords;
    private final ApplicationEventPublisher events;

    @Schema(description = "A one-time link with which a person chooses a password. It is shown only now.")
    record Invitation(
            Person person,

            @Schema(description = "The link, without the server's address.")
            String path,

            Instant expiresAt) {}

    Invitations(
            JdbcClient database,
            TransactionOperations transactions,
            People people,
            Passwords passwords,
            ApplicationEventPublisher events) {
        this.database = database;
        this.transactions = transactions;
        this.people = people;
        this.passwords = passwords;
        this.events = events;
    }

    /** Replaces any earlier link of theirs. Their present password holds until the new link is used. */
    Invitation issue(Person person) {
        String token = Tokens.newSecret();
        Instant expiresAt = Instant.now().plus(LIFE).truncatedTo(ChronoUnit.SECONDS);
        database.sql("""
                        INSERT INTO invitation (person_id, token_hash, expires_at) VALUES (?, ?, ?)
                        ON CONFLICT (person_id) DO UPDATE
                        SET token_hash = excluded.token_hash, expires_at = excluded.expires_at""")
                .params(person.id(), Tokens.hash(token), expiresAt.toEpochMilli())
                .update();
        return new Invitation(person, "/invitation/" + token, expiresAt);
    }

    Person invitee(String token) {
        return database.sql("SELECT person_id FROM invitation WHERE token_hash = ? AND expires_at > ?")
                .params(Tokens.hash(token), System.currentTimeMillis())
                .query(String.class)
                .optional()
                .flatMap(people::find)
                .orElseThrow(Invitations::spent);
    }

    Person accept(String token, @Nullable String password) {
        Person person = invitee(token);
        String hash = passwords.hash(password);
        transactions.executeWithoutResult(transaction -> {
            int deleted = database.sql("DELETE FROM invitation WHERE token_hash = ?")
                    .param(Tokens.hash(token))
                    .update();
            if (deleted == 0) {
                throw spent();
            }
            passwords.store(person.id(), hash);
            // Whoever had the old password may have made some.
            database.sql("DELETE FROM api_token WHERE person_id = ?")
                    .param(person.id())
                    .update();
        });
        events.publishEvent(new AccessChanged());
        return people.get(person.id());
    }

    private static ResponseStatusException spent() {
        return new ResponseStatusException(
                HttpStatus.GONE,
                "This link has been used, replaced or has expired. Ask an administrator for a new one.");
    }
}
