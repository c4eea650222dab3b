package dev.pliant.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.web.server.ResponseStatusException;

/** Expiring, revocable links to one room each. The caller decides who may manage a room's links. */
@Service
public class GuestLinks {
    /** A month covers a course or a review; a longer stay deserves an account. */
    public static final Duration LONGEST_LIFE = Duration.ofDays(30);

    private static final String LIVE = "SELECT * FROM guest_link WHERE NOT revoked AND expires_at > :now AND ";

    private final JdbcClient database;
    private final ApplicationEventPublisher events;

    /**
     * A new link with its address, which is known only now because only a hash of it is stored.
     *
     * @param path {@code /join/} and the token
     */
    public record Issued(GuestLink link, String path) {}

    GuestLinks(JdbcClient database, ApplicationEventPublisher events) {
        this.database = database;
        this.events = events;
    }

    /** Answers 403 unless the creator is an instructor or administrator, and 400 if the life is out of range. */
    public Issued create(Visitor creator, String roomId, String sceneId, boolean takesPart, Duration life) {
        creator.require(Role.INSTRUCTOR, "invite guests");
        if (life.isNegative() || life.isZero() || life.compareTo(LONGEST_LIFE) > 0) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST,
                    "A link must last for some time, and at most " + LONGEST_LIFE.toDays() + " days.");
        }
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        GuestLink link = new GuestLink(Tokens.newId(), roomId, sceneId, takesPart, creator.id(), now, now.plus(life));
        String token = Tokens.newSecret();
        database.sql("""
                        INSERT INTO guest_link
                            (id, token_hash, room_id, scene_id, takes_part, creator_id, created_at, expires_at, revoked)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, FALSE)""")
                .params(link.id(), Tokens.hash(token), roomId, sceneId, takesPart, creator.id())
                .params(now.toEpochMilli(), link.expiresAt().toEpochMilli())
                .update();
        return new Issued(link, "/join/" + token);
    }

    /** The room's links that still hold, oldest first. */
    public List<GuestLink> list(String roomId) {
        return live("room_id = :key ORDER BY created_at, id", roomId);
    }

    /** Shuts out all who came by that link. False if the room has no such link left to revoke. */
    public boolean revoke(String roomId, String linkId) {
        return revokeWhere("room_id = ? AND id = ?", roomId, linkId);
    }

    /** For a room that closes. */
    public void revokeAll(String roomId) {
        revokeWhere("room_id = ?", roomId);
    }

    /** For a scene that is deleted. */
    public void revokeAllToScene(String sceneId) {
        revokeWhere("scene_id = ?", sceneId);
    }

    /** For a scene that becomes private: only the links that its owner or an administrator made stay. */
    public void revokeOthersToScene(String sceneId, @Nullable String ownerId) {
        revokeWhere(
                "scene_id = ? AND creator_id NOT IN (SELECT id FROM person WHERE id = ? OR role = ?)",
                sceneId,
                Objects.requireNonNullElse(ownerId, ""),
                Role.ADMINISTRATOR.name());
    }

    /** For a person who may no longer invite guests. */
    void revokeAllBy(String creatorId) {
        revokeWhere("creator_id = ?", creatorId);
    }

    /** The link with that token. Answers 404 if there is none, and 410 with the reason if it no longer holds. */
    public GuestLink find(String token) {
        return database.sql("SELECT * FROM guest_link WHERE token_hash = ?")
                .param(Tokens.hash(token))
                .query((row, number) -> {
                    GuestLink link = read(row);
                    if (row.getBoolean("revoked")) {
                        throw gone("This link has been revoked, or its room has closed.");
                    }
                    if (!link.expiresAt().isAfter(Instant.now())) {
                        throw gone("This link has expired.");
                    }
                    return link;
                })
                .optional()
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND, "This link is not known here. Check that you have all of it."));
    }

    /** Those of the links that still hold. */
    List<GuestLink> holding(List<String> ids) {
        return ids.isEmpty() ? List.of() : live("id IN (:key) ORDER BY created_at, id", ids);
    }

    private List<GuestLink> live(String condition, Object key) {
        return database.sql(LIVE + condition)
                .param("now", System.currentTimeMillis())
                .param("key", key)
                .query((row, number) -> read(row))
                .list();
    }

    private boolean revokeWhere(String condition, Object... keys) {
        int revoked = database.sql("UPDATE guest_link SET revoked = TRUE WHERE NOT revoked AND " + condition)
                .params(keys)
                .update();
        if (revoked > 0) {
            events.publishEvent(new AccessChanged());
        }
        return revoked > 0;
    }

    private static ResponseStatusException gone(String reason) {
        return new ResponseStatusException(HttpStatus.GONE, reason + " Ask whoever sent it for a new one.");
    }

    private static GuestLink read(ResultSet row) throws SQLException {
        return new GuestLink(
                row.getString("id"),
                row.getString("room_id"),
                row.getString("scene_id"),
                row.getBoolean("takes_part"),
                row.getString("creator_id"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                Instant.ofEpochMilli(row.getLong("expires_at")));
    }
}
