package dev.pliant.world;

/**
 * Finds a world's state of rest. Each step starts with no velocity, so it only goes downhill, and the steps grow as long
 * as they converge easily. With friction the state of rest depends on the path, so it can differ from stepping's.
 */
final class Settler {
    /** Scripted moves are played in steps of this length, in s. */
    private static final double PLAYING_STEP = 0.1;

    /** They are played in no more steps than this. */
    private static final int MAX_PLAYING_STEPS = 5000;

    /** The first, shortest and longest step after that, in s. Beyond the longest, inertia is lost in rounding. */
    private static final double FIRST_STEP = 0.03;

    private static final double SHORTEST_STEP = 0.005;
    private static final double LONGEST_STEP = 2;

    /** Steps grow fourfold after one of at most this many solves, and shrink after one that had to be split. */
    private static final int EASY = 15;

    private static final int MAX_ITERATIONS = 50;

    /** A world is at rest after so many longest steps in a row in which nothing moves {@link #STILL} metres. */
    private static final int STILL_STEPS = 3;

    private static final double STILL = 1e-5;

    /** The search gives up after so many solves, or when something has fallen this far, in m. */
    private static final int MAX_SOLVES = 30_000;

    private static final double MAX_TRAVEL = 1000;

    private final Rig rig;
    private final Stepper stepper;

    Settler(Rig rig, Stepper stepper) {
        this.rig = rig;
        this.stepper = stepper;
    }

    /** Plays the moves up to the time {@code end}, and settles; returns whether rest was found. */
    boolean settle(double end) {
        int playing = (int) Math.min(MAX_PLAYING_STEPS, Math.ceil((end - stepper.time()) / PLAYING_STEP));
        for (int left = playing; left > 0; left--) {
            step((end - stepper.time()) / left);
        }
        double seconds = FIRST_STEP;
        double travelled = 0;
        int still = 0;
        for (int solves = 0;
                solves < MAX_SOLVES && travelled < MAX_TRAVEL;
                solves += Math.max(1, stepper.iterations())) {
            double travel = step(seconds);
            travelled += travel;
            boolean easing = !rig.actors.stream().allMatch(Actor::atRest);
            still = travel < STILL && seconds == LONGEST_STEP && !easing ? still + 1 : 0;
            if (still == STILL_STEPS) {
                rig.actors.forEach(Actor::rest);
                return true;
            }
            double growth = stepper.iterations() <= EASY ? 4 : stepper.iterations() > MAX_ITERATIONS ? 0.25 : 1;
            seconds = Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, growth * seconds));
        }
        return false;
    }

    /** Takes a step from standstill, and returns how far anything moved. */
    private double step(double seconds) {
        rig.actors.forEach(actor -> actor.body.halt());
        stepper.step(seconds, MAX_ITERATIONS, false);
        return rig.actors.stream().mapToDouble(actor -> actor.travel).max().orElse(0);
    }
}
