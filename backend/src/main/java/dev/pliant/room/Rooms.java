package dev.pliant.room;

import dev.pliant.library.SceneLibrary;
import dev.pliant.protocol.CloseCode;
import dev.pliant.world.World;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Service;

/** The rooms in memory. It loads one when someone joins, stores it while it changes, and unloads it when idle. */
@Service
final class Rooms {
    private static final Logger LOG = LoggerFactory.getLogger(Rooms.class);

    /** With the room's own second between checkpoints, a crash loses at most about three seconds of motion. */
    private static final Duration SAVE_PERIOD = Duration.ofSeconds(2);

    /** How long an empty room stays in memory: a reload or a short break in the network finds it still there. */
    private static final Duration IDLE = Duration.ofMinutes(1);

    private final RoomStore store;
    private final SceneLibrary library;
    private final Scheduler scheduler;
    private final Map<String, Berth> berths = new ConcurrentHashMap<>();
    private final ExecutorService keeper;
    private volatile boolean stopping;

    Rooms(RoomStore store, SceneLibrary library, Scheduler scheduler) {
        this.store = store;
        this.library = library;
        this.scheduler = scheduler;
        keeper = Daemons.repeat("room-keeper-", SAVE_PERIOD, () -> keep(IDLE));
    }

    /** Seats someone, on the caller's thread, which loads the room if need be; or closes the subscriber, saying why. */
    Optional<Seat> join(StoredRoom stored, Participant participant, Subscriber subscriber) {
        if (berths.size() >= RoomLimits.LIVE_ROOMS && !berths.containsKey(stored.id())) {
            keep(Duration.ZERO);
        }
        while (true) {
            Berth berth = berths.computeIfAbsent(stored.id(), Berth::new);
            synchronized (berth) {
                berth.keep(IDLE);
                if (!berth.vacated) {
                    return berth.join(stored, participant, subscriber);
                }
            }
        }
    }

    int people(String id) {
        return live(id).map(Room::people).orElse(0);
    }

    /** Sends everyone away from a room that is gone from the database. */
    void closeDeleted(String id) {
        live(id).ifPresent(room -> room.close(CloseCode.DELETED));
    }

    /** Stores every room that has changed, and unloads those that have been empty for this long. */
    void keep(Duration idle) {
        for (Berth berth : berths.values()) {
            try {
                // One without a room is being loaded, and is not worth waiting for.
                if (berth.room != null) {
                    berth.keep(idle);
                }
            } catch (DataAccessException failure) {
                LOG.warn("Room {} could not be stored; it stays in memory for another try", berth.id, failure);
            }
        }
    }

    Optional<Room> live(String id) {
        return Optional.ofNullable(berths.get(id)).map(berth -> berth.room);
    }

    /** Runs before the web server and the database close. */
    @EventListener(ContextClosedEvent.class)
    void stop() throws InterruptedException {
        stopping = true;
        keeper.shutdown();
        for (Berth berth : berths.values()) {
            berth.finish();
        }
        keep(Duration.ZERO);
    }

    /** The place of one room. Its monitor keeps loading, joining, storing and unloading apart. */
    private final class Berth {
        private final String id;
        private volatile @Nullable Room room;
        private Checkpoint saved = Checkpoint.UNTOUCHED;
        private boolean vacated;

        Berth(String id) {
            this.id = id;
        }

        synchronized Optional<Seat> join(StoredRoom stored, Participant participant, Subscriber subscriber) {
            try {
                if (room == null && !stopping && berths.size() <= RoomLimits.LIVE_ROOMS) {
                    World world = new World(library.scene(stored.sceneId(), stored.revision()));
                    saved = store.load(id);
                    room = new Room(new Stage(world, saved, World::step), scheduler);
                }
                Optional<Seat> seat = Optional.ofNullable(room).flatMap(live -> live.join(participant, subscriber));
                if (seat.isEmpty()) {
                    subscriber.close(stopping ? CloseCode.RESTARTING : CloseCode.FULL);
                }
                return seat;
            } finally {
                if (room == null) {
                    vacate();
                }
            }
        }

        synchronized void keep(Duration idle) {
            Room live = room;
            if (live == null) {
                return;
            }
            boolean unload = live.idleFor(idle);
            Checkpoint newest = live.checkpoint();
            if (!newest.equals(saved)) {
                store.save(id, newest);
                saved = newest;
            }
            if (unload) {
                vacate();
            }
        }

        synchronized void finish() throws InterruptedException {
            Room live = room;
            if (live != null) {
                live.finish();
            }
        }

        private void vacate() {
            room = null;
            vacated = true;
            berths.remove(id, this);
        }
    }
}
