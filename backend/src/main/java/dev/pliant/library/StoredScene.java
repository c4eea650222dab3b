package dev.pliant.library;

import dev.pliant.account.Role;
import dev.pliant.account.Visitor;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A scene's entry in the library, with the figures of its newest revision.
 *
 * @param ownerId null for an example, and once the owner's account is removed
 * @param shared whether everybody with an account may open it
 */
public record StoredScene(
        String id,
        String name,
        String description,
        int revision,
        @Nullable String ownerId,
        @Nullable String ownerName,
        boolean example,
        boolean shared,
        int parts,
        int cables,
        long triangles,
        Instant savedAt,
        boolean hasThumbnail) {

    /** Guest links do not count here: they lead to a room, not to the library. */
    public boolean mayOpen(Visitor visitor) {
        return !visitor.isGuest() && (shared || visitor.id().equals(ownerId) || visitor.isAtLeast(Role.ADMINISTRATOR));
    }

    /** Nobody may edit an example, since a later release replaces it. */
    boolean mayEdit(Visitor visitor) {
        return !example && visitor.isAtLeast(visitor.id().equals(ownerId) ? Role.INSTRUCTOR : Role.ADMINISTRATOR);
    }

    int revisionOrNewest(@Nullable Integer asked) {
        return asked == null ? revision : asked;
    }
}
