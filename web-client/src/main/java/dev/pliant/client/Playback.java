package dev.pliant.client;

import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns snapshots, which arrive unevenly, into smooth motion. A playhead runs a little behind the newest snapshot, a
 * bit faster when it lags and slower when it is about to run out, and never guesses beyond what has arrived. How
 * far behind it runs depends on the {@link Jitter}.
 */
final class Playback {
    /** How far behind to play on an even line, in real seconds: a snapshot's interval, and a quarter to spare. */
    private static final double LEAST_DELAY = 0.025;

    /** The same on the worst line. Beyond this, a stutter does less harm than seeing the others late. */
    private static final double MOST_DELAY = 0.2;

    /** The playhead jumps rather than lag by this much more, in real seconds, as after a stall or in a hidden tab. */
    private static final double MOST_EXCESS = 0.15;

    /** The change of speed for each delay of error: enough to follow drift, too little to see. */
    private static final double CORRECTION = 0.2;

    private final List<Frame> frames = new ArrayList<>(List.of(Frame.EMPTY));
    private final Jitter jitter = new Jitter();
    private double playhead;
    private double lastShown;
    private double timeStep = 0.01;
    private double clockRate = 1;

    /** Says how many simulated seconds pass in a step. */
    void setTimeStep(double timeStep) {
        this.timeStep = timeStep;
    }

    /** Says how many simulated seconds pass in a real one. */
    void setClockRate(double clockRate) {
        this.clockRate = Math.max(clockRate, 0.01);
    }

    /** Says that the room's clock has stood until now, so that the next snapshot is not taken for late. */
    void resume() {
        jitter.interrupt();
    }

    /** Takes in a snapshot that arrived at {@code now}, in real seconds. */
    void add(Snapshot snapshot, double now) {
        Frame last = newest();
        Frame next = last.after(snapshot);
        if (snapshot.keyframe() || next.time() < last.time()) {
            jitter.interrupt();
            frames.clear();
            playhead = next.time();
        } else if (next.time() == last.time()) {
            frames.remove(frames.size() - 1);
        } else {
            jitter.add((next.time() - last.time()) / clockRate, now);
            if (!playing()) {
                // The world stood still until just now, however long ago its last snapshot was.
                playhead = Math.max(last.time(), next.time() - delay());
                frames.set(0, last.at(playhead));
                lastShown = now;
            }
        }
        frames.add(next);
        moveTo(Math.max(playhead, next.time() - delay() - MOST_EXCESS * clockRate));
    }

    /** Moves the playhead on to {@code now}, in real seconds, and gives the world there. */
    Frame advance(double now) {
        double lag = newest().time() - playhead;
        double speed = clockRate * (1 + CORRECTION * (lag / delay() - 1));
        moveTo(Math.min(newest().time(), playhead + speed * Math.max(0, now - lastShown)));
        lastShown = now;
        return playing() ? frames.get(0).toward(frames.get(1), playhead) : newest();
    }

    /** Whether there is motion left to show. */
    boolean playing() {
        return frames.size() > 1;
    }

    Frame newest() {
        return frames.get(frames.size() - 1);
    }

    private void moveTo(double time) {
        playhead = time;
        while (playing() && frames.get(1).time() <= playhead) {
            frames.remove(0);
        }
    }

    /** In simulated seconds. */
    private double delay() {
        return Math.max(Math.min(MOST_DELAY, LEAST_DELAY + jitter.spread()) * clockRate, 1.5 * timeStep);
    }
}
