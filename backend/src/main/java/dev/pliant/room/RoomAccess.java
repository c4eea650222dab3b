package dev.pliant.room;

import dev.pliant.account.GuestLink;
import dev.pliant.account.Role;
import dev.pliant.account.Visitor;
import dev.pliant.library.SceneLibrary;
import java.util.Locale;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.web.server.ResponseStatusException;

/** Who may do what in a room. Whoever may open its scene takes part; anybody else needs a link to it. */
@Service
class RoomAccess {
    /**
     * Someone's rights in one room.
     *
     * @param mayManage whether they may invite guests and delete it
     */
    record Pass(StoredRoom room, Participant participant, boolean mayManage) {}

    private final RoomStore store;
    private final SceneLibrary library;

    RoomAccess(RoomStore store, SceneLibrary library) {
        this.store = store;
        this.library = library;
    }

    Optional<Pass> passFor(Visitor visitor, StoredRoom room) {
        Role role = visitor.role();
        String roleName = role == null ? "guest" : role.name().toLowerCase(Locale.ROOT);
        if (library.find(room.sceneId()).filter(scene -> scene.mayOpen(visitor)).isPresent()) {
            Participant participant = new Participant(visitor.name(), roleName, true);
            return Optional.of(new Pass(room, participant, visitor.isAtLeast(Role.INSTRUCTOR)));
        }
        return visitor.linkTo(room.id())
                .map(GuestLink::takesPart)
                .map(takesPart -> new Pass(room, new Participant(visitor.name(), roleName, takesPart), false));
    }

    /** Answers 404 for a room that the visitor may not enter, just as for one that does not exist. */
    Pass enter(Visitor visitor, String roomId) {
        return store.find(roomId)
                .flatMap(room -> passFor(visitor, room))
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND, "There is no such room, or you have not been let into it."));
    }

    /**
     * Like {@link #enter}, and answers 403 to those who may enter but not manage.
     *
     * @param action completes "Only instructors can ..."
     */
    StoredRoom manage(Visitor visitor, String roomId, String action) {
        Pass pass = enter(visitor, roomId);
        if (!pass.mayManage()) {
            throw new ResponseStatusException(
                    HttpStatus.FORBIDDEN,
                    "Only instructors and administrators who may open the scene can " + action + ".");
        }
        return pass.room();
    }
}
