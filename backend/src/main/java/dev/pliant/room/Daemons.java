package dev.pliant.room;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import org.springframework.scheduling.concurrent.ConcurrentTaskScheduler;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Background threads, which never keep the program from ending. */
final class Daemons {
    private Daemons() {}

    static ThreadFactory named(String prefix) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory(prefix);
        factory.setDaemon(true);
        return factory;
    }

    /** Starts a thread that does a chore again and again; a failure is logged, and does not end it. */
    @SuppressWarnings("FutureReturnValueIgnored") // Shutting the executor down ends the chore.
    static ScheduledExecutorService repeat(String prefix, Duration pause, Runnable chore) {
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(named(prefix));
        new ConcurrentTaskScheduler(thread).scheduleWithFixedDelay(chore, pause);
        return thread;
    }
}
