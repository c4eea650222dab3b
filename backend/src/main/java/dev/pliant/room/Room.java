package dev.pliant.room;

import dev.pliant.protocol.CloseCode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a {@link Stage} in turns, one at a time: commands, then the steps that are due, then a picture. A turn asks for
 * the next only while there is work, so a resting, paused or empty room costs nothing. Times are in ns.
 */
final class Room {
    private static final Logger LOG = LoggerFactory.getLogger(Room.class);

    /** The least time between turns, however short the scene's step; and how long a turn may go on starting steps. */
    private static final long SHORTEST_TURN = 5_000_000;

    /** The time between pictures, 50 a second; and the most between turns, however long the scene's step. */
    private static final long PICTURE_PERIOD = 20_000_000;

    /** The time between checks of the rules while things move: as fast as people read. */
    private static final long INSPECTION_PERIOD = 250_000_000;

    /** The time between checkpoints while things move, and so about the most that a failed step undoes. */
    private static final long CHECKPOINT_PERIOD = 1_000_000_000;

    /** A turn longer than this would cost the rooms behind it a picture. */
    private static final long HEAVY_TURN = PICTURE_PERIOD;

    /** How long a room counts as heavy after such a turn, since hard steps come mixed with easy ones. */
    private static final long HEAVY_SPELL = 2_000_000_000;

    /** How long closing waits for a step to end; after that, the last checkpoint will do. */
    private static final Duration LAST_STEP = Duration.ofSeconds(2);

    private final Stage stage;
    private final Scheduler scheduler;
    private final RoomClock clock;
    private final List<Seat> seats = new CopyOnWriteArrayList<>();

    /** Held during a turn. It guards the stage, the clock and the three times below. */
    private final ReentrantLock turnLock = new ReentrantLock();

    private long nextPicture;
    private long nextInspection;
    private long nextCheckpoint;

    // The room's monitor guards the rest, and is never held during a step.
    private int lastPerson;
    private boolean scheduled;
    private boolean woken;
    private long lastTurn;
    private long heavyUntil;
    private boolean closed;

    Room(Stage stage, Scheduler scheduler) {
        this.stage = stage;
        this.scheduler = scheduler;
        clock = new RoomClock(stage.timeStep());
        long now = scheduler.now();
        nextPicture = now;
        nextInspection = now;
        nextCheckpoint = now + CHECKPOINT_PERIOD;
        lastTurn = now - SHORTEST_TURN;
        // Nothing is known yet of how long its steps take.
        heavyUntil = now + HEAVY_SPELL;
    }

    /** Seats someone, unless the room is full or closed. */
    synchronized Optional<Seat> join(Participant participant, Subscriber subscriber) {
        if (closed || people() >= RoomLimits.PEOPLE) {
            return Optional.empty();
        }
        lastPerson++;
        Seat seat = new Seat(lastPerson, participant, subscriber, this::wake);
        seats.add(seat);
        wake();
        return Optional.of(seat);
    }

    int people() {
        return (int) seats.stream().filter(seat -> !seat.hasLeft()).count();
    }

    Checkpoint checkpoint() {
        return stage.checkpoint();
    }

    /** Whether the room is closed, or has been empty for this long. Its checkpoint is then its last word. */
    synchronized boolean idleFor(Duration time) {
        return closed || (seats.isEmpty() && !scheduled && scheduler.now() - lastTurn >= time.toNanos());
    }

    /** Sends everyone away, and takes no more turns. Returns whether the room was open. */
    boolean close(CloseCode why) {
        synchronized (this) {
            if (closed) {
                return false;
            }
            closed = true;
        }
        seats.forEach(seat -> seat.subscriber().close(why));
        return true;
    }

    /** Closes the room for a restart, and brings its checkpoint up to the last step. */
    void finish() throws InterruptedException {
        // The last state of a room that is closed already is broken, or wanted by nobody.
        if (close(CloseCode.RESTARTING) && turnLock.tryLock(LAST_STEP.toNanos(), TimeUnit.NANOSECONDS)) {
            try {
                stage.publish(1);
                stage.keep();
            } catch (RuntimeException broken) {
                LOG.warn("A room's last state is broken, so the one before it is kept", broken);
            } finally {
                turnLock.unlock();
            }
        }
    }

    private synchronized void wake() {
        woken = true;
        if (!scheduled) {
            schedule(lastTurn + SHORTEST_TURN);
        }
    }

    private synchronized void schedule(long when) {
        scheduled = !closed;
        if (scheduled) {
            scheduler.runAt(when, heavyUntil - scheduler.now() > 0, this::takeTurn);
        }
    }

    private void takeTurn() {
        turnLock.lock();
        try {
            long start = scheduler.now();
            if (begin(start)) {
                end(start, playSafely(start));
            }
        } catch (RuntimeException | Error fatal) {
            LOG.error("A room cannot go on; it will be loaded again from its last checkpoint", fatal);
            close(CloseCode.FAILED);
        } finally {
            turnLock.unlock();
        }
    }

    private synchronized boolean begin(long start) {
        woken = false;
        lastTurn = start;
        return !closed;
    }

    private synchronized void end(long start, boolean more) {
        long now = scheduler.now();
        if (now - start > HEAVY_TURN) {
            heavyUntil = now + HEAVY_SPELL;
        }
        scheduled = false;
        if (more || woken) {
            long next = start + Math.max(SHORTEST_TURN, Math.min(PICTURE_PERIOD, clock.due() - start));
            // Never in the past, which would put this room ahead of others that have been waiting.
            schedule(next - now > 0 ? next : now);
        }
    }

    private boolean playSafely(long start) {
        try {
            return play(start);
        } catch (RuntimeException failure) {
            stage.recover(failure);
            return true;
        }
    }

    /** Returns whether there is more to do. */
    private boolean play(long start) {
        attendSeats();
        stepWhileDue(start);
        // Half a turn early is on time: waiting for the next turn would be later than this is early.
        if (start + SHORTEST_TURN / 2 - nextPicture < 0) {
            return true;
        }
        report(start);
        return stage.running();
    }

    private void attendSeats() {
        for (Seat seat : List.copyOf(seats)) {
            boolean leaving = seat.hasLeft();
            stage.attend(seat, leaving);
            if (leaving) {
                seats.remove(seat);
            }
        }
    }

    private void stepWhileDue(long start) {
        for (long now = start; stage.running(); now = scheduler.now()) {
            clock.run(now);
            if (now - start >= SHORTEST_TURN || !clock.takeStep(now)) {
                return;
            }
            stage.step();
        }
        clock.stop();
    }

    private void report(long now) {
        nextPicture = now + PICTURE_PERIOD;
        boolean stopped = !stage.running();
        if (stopped || now - nextInspection >= 0) {
            nextInspection = now + INSPECTION_PERIOD;
            stage.inspect();
        }
        stage.publish(clock.rate());
        if (stopped || now - nextCheckpoint >= 0) {
            nextCheckpoint = now + CHECKPOINT_PERIOD;
            stage.keep();
        }
    }
}
