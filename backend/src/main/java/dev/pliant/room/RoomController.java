package dev.pliant.room;

import dev.pliant.account.GuestLinks;
import dev.pliant.account.Role;
import dev.pliant.account.Visitor;
import dev.pliant.library.SceneLibrary;
import dev.pliant.library.SceneView;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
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

@Tag(name = "Rooms", description = "Scenes with people in them. A room that the asker may not enter answers 404.")
@RestController
@RequestMapping("/api/v1/rooms")
class RoomController {
    private final RoomStore store;
    private final RoomAccess access;
    private final Rooms rooms;
    private final Sockets sockets;
    private final SceneLibrary library;
    private final GuestLinks links;

    record NewRoom(
            @Schema(description = "A scene of the library.") @Nullable
            String sceneId) {}

    record RoomSummary(
            String id,
            String sceneId,

            @Schema(description = "The scene's revision, which a room never changes.")
            int revision,

            String name,

            @Schema(description = "Whether the scene has a newer revision.")
            boolean outdated,

            @Schema(description = "How many are in it now.") int people,
            Instant createdAt) {}

    @Schema(description = "The asker, and what they may do in the room.")
    record RoomRights(String name, String role, boolean mayTakePart, boolean mayInvite, boolean mayDelete) {}

    record RoomDetails(RoomSummary room, SceneView view, RoomRights you) {}

    RoomController(
            RoomStore store, RoomAccess access, Rooms rooms, Sockets sockets, SceneLibrary library, GuestLinks links) {
        this.store = store;
        this.access = access;
        this.rooms = rooms;
        this.sockets = sockets;
        this.library = library;
        this.links = links;
    }

    @Operation(summary = "Find or open the room of a scene's newest revision")
    @ApiResponse(responseCode = "200", description = "It had a room already.")
    @ApiResponse(responseCode = "201", description = "The room is new.")
    @PostMapping
    ResponseEntity<RoomSummary> openRoom(@AuthenticationPrincipal Visitor visitor, @RequestBody NewRoom wanted) {
        visitor.require(Role.TRAINEE, "open rooms");
        String sceneId = wanted.sceneId();
        if (sceneId == null) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "Say which scene to open, as \"sceneId\".");
        }
        boolean created = store.open(library.open(visitor, sceneId).id());
        RoomSummary room = summarise(store.newestOf(sceneId)
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "It has just been deleted.")));
        return created
                ? ResponseEntity.created(URI.create("/api/v1/rooms/" + room.id()))
                        .body(room)
                : ResponseEntity.ok(room);
    }

    @Operation(summary = "List the rooms that the asker may enter, newest first")
    @GetMapping
    List<RoomSummary> listRooms(@AuthenticationPrincipal Visitor visitor) {
        return store.list().stream()
                .filter(room -> access.passFor(visitor, room).isPresent())
                .map(this::summarise)
                .toList();
    }

    @Operation(summary = "Describe a room, the scene to draw, and what the asker may do")
    @GetMapping("/{id}")
    RoomDetails describeRoom(@AuthenticationPrincipal Visitor visitor, @PathVariable String id) {
        RoomAccess.Pass pass = access.enter(visitor, id);
        Participant you = pass.participant();
        return new RoomDetails(
                summarise(pass.room()),
                library.view(pass.room().sceneId(), pass.room().revision()),
                new RoomRights(you.name(), you.role(), you.mayTakePart(), pass.mayManage(), pass.mayManage()));
    }

    @Operation(summary = "Delete a room", description = "Its state and guest links go with it, and its sockets close.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteRoom(@AuthenticationPrincipal Visitor visitor, @PathVariable String id) {
        access.manage(visitor, id, "delete a room");
        store.delete(id);
        rooms.closeDeleted(id);
        links.revokeAll(id);
    }

    @Operation(
            summary = "Join a room over a WebSocket",
            description = "The frames are binary; docs/protocol.md describes them. Answers 403 to a page of another"
                    + " origin, and 503 when there are too many sockets.")
    @ApiResponse(responseCode = "101", description = "The socket is open, and waits for a hello.")
    @GetMapping("/{id}/socket")
    void joinRoom(
            @AuthenticationPrincipal Visitor visitor,
            @PathVariable String id,
            HttpServletRequest request,
            HttpServletResponse response)
            throws ServletException, IOException {
        sockets.open(visitor, access.enter(visitor, id), request, response);
    }

    private RoomSummary summarise(StoredRoom room) {
        return new RoomSummary(
                room.id(),
                room.sceneId(),
                room.revision(),
                room.name(),
                room.outdated(),
                rooms.people(room.id()),
                room.createdAt());
    }
}
