package dev.pliant.examples;

import dev.pliant.world.World;
import java.util.List;

/** Finds energy that no hand has put in. */
final class EnergyWatch {
    /**
     * How far the energy may rise unexplained, in J. Contacts and latches are springs whose energy the world leaves out,
     * and they give it back when a hand lets go: this is a hand's 50 N over 0.2 mm.
     */
    private static final double TOLERANCE = 0.01;

    /** How long a fastener may go on drawing its piece in after it has closed, in s. */
    private static final double DRAWING_IN = 0.5;

    private final World world;
    private List<String> closed;
    private double countsFrom;
    private double ceiling;

    EnergyWatch(World world) {
        this.world = world;
        closed = Examples.closed(world);
        countsFrom = closed.isEmpty() ? 0 : DRAWING_IN;
        ceiling = world.energy();
    }

    /** What is wrong after a step in which the hands did at most so much work, in J. */
    List<String> faults(double work) {
        List<String> nowClosed = Examples.closed(world);
        if (!closed.containsAll(nowClosed)) {
            countsFrom = world.time() + DRAWING_IN;
        }
        boolean changing = world.time() < countsFrom || !closed.equals(nowClosed);
        closed = nowClosed;
        double energy = world.energy();
        double excess = energy - ceiling - work;
        boolean fault = !changing && excess > TOLERANCE;
        // Energy that has been lost is not owed back, so many small rises add up to a fault as one large one does.
        ceiling = changing || fault ? energy : Math.min(energy, ceiling + work);
        return fault
                ? List.of("%.4f J came from nowhere, with %d hands on"
                        .formatted(excess, world.grips().size()))
                : List.of();
    }
}
