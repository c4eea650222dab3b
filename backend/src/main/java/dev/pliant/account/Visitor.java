package dev.pliant.account;

import java.security.Principal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.Authentication;
import org.springframework.web.server.ResponseStatusException;

/**
 * Who is asking: a person with a role, or a guest. Either may hold guest links to rooms. A controller gets one as an
 * {@code @AuthenticationPrincipal} parameter. It is true of one moment; whatever outlives a request asks
 * {@link Visitors#refresh} again.
 */
public final class Visitor {
    private final String id;
    private final String name;
    private final @Nullable Role role;
    private final List<GuestLink> links;
    private final Credential credential;

    Visitor(String id, String name, @Nullable Role role, List<GuestLink> links, Credential credential) {
        this.id = id;
        this.name = name;
        this.role = role;
        this.links = List.copyOf(links);
        this.credential = credential;
    }

    /** The visitor behind the principal of a request or a WebSocket handshake. */
    public static Optional<Visitor> of(@Nullable Principal principal) {
        return principal instanceof Authentication authentication
                        && authentication.getPrincipal() instanceof Visitor visitor
                ? Optional.of(visitor)
                : Optional.empty();
    }

    /** The id of a person's account, or one that a guest keeps for as long as their browser's session. No secret. */
    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** Null for a guest. */
    public @Nullable Role role() {
        return role;
    }

    public boolean isGuest() {
        return role == null;
    }

    /** Whether this is a person with that role or a higher one. */
    public boolean isAtLeast(Role least) {
        return role != null && role.compareTo(least) >= 0;
    }

    /**
     * Answers 403 unless this is a person with that role or a higher one.
     *
     * @param action completes "Only administrators can ..."
     */
    public void require(Role least, String action) {
        if (!isAtLeast(least)) {
            String who = switch (least) {
                case TRAINEE -> "people with an account";
                case INSTRUCTOR -> "instructors and administrators";
                case ADMINISTRATOR -> "administrators";
            };
            throw new ResponseStatusException(HttpStatus.FORBIDDEN, "Only " + who + " can " + action + ".");
        }
    }

    /** The guest links that they have followed and that still hold. */
    public List<GuestLink> links() {
        return links;
    }

    /** Of their links to that room, the one that allows the most for the longest. */
    public Optional<GuestLink> linkTo(String roomId) {
        return links.stream()
                .filter(link -> link.roomId().equals(roomId))
                .max(Comparator.comparing(GuestLink::takesPart).thenComparing(GuestLink::expiresAt));
    }

    Credential credential() {
        return credential;
    }

    @Override
    public String toString() {
        return id;
    }
}
