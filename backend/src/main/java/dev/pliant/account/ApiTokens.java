package dev.pliant.account;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.web.server.ResponseStatusException;

/** Secrets with which a script acts as the person who made them. */
@Service
class ApiTokens {
    /** Lets people, and scanners of source code, recognise a token that has leaked. */
    private static final String PREFIX = "pliant_";

    private final JdbcClient database;
    private final ApplicationEventPublisher events;

    @Schema(description = "An API token, without its secret.")
    record ApiToken(String id, String name, Instant createdAt) {}

    @Schema(description = "A new API token.")
    record IssuedToken(
            String id,
            String name,

            @Schema(description = "Send it as `Authorization: Bearer ...`. It is shown only now.")
            String secret) {}

    ApiTokens(JdbcClient database, ApplicationEventPublisher events) {
        this.database = database;
        this.events = events;
    }

    IssuedToken create(String personId, @Nullable String name) {
        IssuedToken token = new IssuedToken(Tokens.newId(), Names.checked(name, "name"), PREFIX + Tokens.newSecret());
        database.sql("INSERT INTO api_token (id, person_id, token_hash, name, created_at) VALUES (?, ?, ?, ?, ?)")
                .params(token.id(), personId, Tokens.hash(token.secret()), token.name(), System.currentTimeMillis())
                .update();
        return token;
    }

    List<ApiToken> list(String personId) {
        return database.sql("SELECT * FROM api_token WHERE person_id = ? ORDER BY created_at, id")
                .param(personId)
                .query((row, number) -> new ApiToken(
                        row.getString("id"),
                        row.getString("name"),
                        Instant.ofEpochMilli(row.getLong("created_at")).truncatedTo(ChronoUnit.SECONDS)))
                .list();
    }

    void revoke(String personId, String id) {
        int deleted = database.sql("DELETE FROM api_token WHERE person_id = ? AND id = ?")
                .params(personId, id)
                .update();
        if (deleted == 0) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "You have no such token.");
        }
        events.publishEvent(new AccessChanged());
    }

    Optional<String> ownerOf(String tokenHash) {
        return database.sql("SELECT person_id FROM api_token WHERE token_hash = ?")
                .param(tokenHash)
                .query(String.class)
                .optional();
    }
}
