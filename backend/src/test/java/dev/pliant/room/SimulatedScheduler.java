package dev.pliant.room;

import java.util.Comparator;
import java.util.PriorityQueue;

/** One thread, the test's own, and a clock that moves only when told to. */
final class SimulatedScheduler implements Scheduler {
    private record Task(long when, int order, Runnable turn) {}

    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::when).thenComparingInt(Task::order));
    private long now = -5_000_000_000L;
    private int turns;
    private boolean lastWasHeavy;

    @Override
    public long now() {
        return now;
    }

    @Override
    public void runAt(long when, boolean heavy, Runnable turn) {
        lastWasHeavy = heavy;
        tasks.add(new Task(when, turns++, turn));
    }

    /** Lets time pass, running each turn when it falls due. */
    void run(double seconds) {
        long end = now + Math.round(seconds * 1e9);
        while (now < end && !tasks.isEmpty() && tasks.peek().when() < end) {
            Task task = tasks.remove();
            now = Math.max(now, task.when());
            task.turn().run();
        }
        now = Math.max(now, end);
    }

    /** Lets time pass with the thread busy. */
    void burn(double seconds) {
        now += Math.round(seconds * 1e9);
    }

    int turns() {
        return turns;
    }

    int pending() {
        return tasks.size();
    }

    boolean lastWasHeavy() {
        return lastWasHeavy;
    }
}
