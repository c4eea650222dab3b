package dev.pliant.room;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.pliant.account.GuestLink;
import dev.pliant.account.GuestLinks;
import dev.pliant.account.JoinCodes;
import dev.pliant.account.Visitor;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@Tag(name = "Guest links", description = "Let people without an account into one room. For instructors and above.")
@RestController
@RequestMapping("/api/v1/rooms/{roomId}/links")
class RoomLinkController {
    /** How long a link lasts unless its maker says otherwise, in hours: today's meeting, or tomorrow's. */
    private static final double USUAL_HOURS = 24;

    private final RoomAccess access;
    private final GuestLinks links;
    private final JoinCodes codes;

    record NewLink(
            @Schema(description = "If false or left out, guests only watch.") @Nullable
            Boolean mayTakePart,

            @Schema(description = "How long it lasts: 24 if left out, and 720 at most.") @Nullable
            Double hours) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record RoomLink(
            String id,
            boolean mayTakePart,
            Instant createdAt,
            Instant expiresAt,

            @Schema(description = "Where guests go. Only the link's creation shows it.") @Nullable
            String path) {

        static RoomLink of(GuestLink link, @Nullable String path) {
            return new RoomLink(link.id(), link.takesPart(), link.createdAt(), link.expiresAt(), path);
        }
    }

    RoomLinkController(RoomAccess access, GuestLinks links, JoinCodes codes) {
        this.access = access;
        this.links = links;
        this.codes = codes;
    }

    @Operation(summary = "Make a guest link")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    RoomLink createLink(
            @AuthenticationPrincipal Visitor visitor, @PathVariable String roomId, @RequestBody NewLink wanted) {
        StoredRoom room = access.manage(visitor, roomId, "invite guests");
        double hours = Objects.requireNonNullElse(wanted.hours(), USUAL_HOURS);
        Duration life = Duration.ofMillis(
                Math.round(hours * (double) Duration.ofHours(1).toMillis()));
        boolean mayTakePart = Objects.requireNonNullElse(wanted.mayTakePart(), false);
        GuestLinks.Issued issued = links.create(visitor, roomId, room.sceneId(), mayTakePart, life);
        return RoomLink.of(issued.link(), issued.path());
    }

    @Operation(summary = "List the links that still work, oldest first")
    @GetMapping
    List<RoomLink> listLinks(@AuthenticationPrincipal Visitor visitor, @PathVariable String roomId) {
        access.manage(visitor, roomId, "see guest links");
        return links.list(roomId).stream().map(link -> RoomLink.of(link, null)).toList();
    }

    @Operation(
            summary = "Make a short code for a link",
            description = "It works for 15 minutes, for any number of guests, and replaces the link's earlier code.")
    @PostMapping("/{linkId}/code")
    @ResponseStatus(HttpStatus.CREATED)
    JoinCodes.JoinCode createCode(
            @AuthenticationPrincipal Visitor visitor, @PathVariable String roomId, @PathVariable String linkId) {
        access.manage(visitor, roomId, "invite guests");
        return links.list(roomId).stream()
                .filter(link -> link.id().equals(linkId))
                .findFirst()
                .map(codes::issue)
                .orElseThrow(() ->
                        new ResponseStatusException(HttpStatus.NOT_FOUND, "This link has expired or been revoked."));
    }

    @Operation(summary = "Revoke a link", description = "Those who came by it are put out at once.")
    @DeleteMapping("/{linkId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeLink(
            @AuthenticationPrincipal Visitor visitor, @PathVariable String roomId, @PathVariable String linkId) {
        access.manage(visitor, roomId, "revoke guest links");
        if (!links.revoke(roomId, linkId)) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "This room has no such link left to revoke.");
        }
    }
}
