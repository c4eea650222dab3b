package dev.pliant.room;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/**
 * A thread a core, on which rooms take their turns in the order that they fall due. A step cannot be interrupted, so
 * heavy rooms get a second such set of threads: however many of them there are, they delay only each other.
 */
@Component
final class SteppingPool implements Scheduler, AutoCloseable {
    private final ScheduledExecutorService lightRooms = threads("room-step-");
    private final ScheduledExecutorService heavyRooms = threads("room-heavy-step-");

    @Override
    public long now() {
        return System.nanoTime();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A turn handles its own failures.
    public void runAt(long when, boolean heavy, Runnable turn) {
        (heavy ? heavyRooms : lightRooms).schedule(turn, when - now(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void close() {
        lightRooms.shutdownNow();
        heavyRooms.shutdownNow();
    }

    private static ScheduledExecutorService threads(String name) {
        return Executors.newScheduledThreadPool(Runtime.getRuntime().availableProcessors(), Daemons.named(name));
    }
}
