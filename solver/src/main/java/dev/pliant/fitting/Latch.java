package dev.pliant.fitting;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.Guide;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/**
 * A closed fastening. It first draws its piece in, with no more force than it takes to pull it out again, and gives up
 * if that loses ground. Once the piece is seated, it lets go when the piece has been dragged a few millimetres.
 */
public abstract sealed class Latch extends CompositeTerm implements Catch permits Sleeve, Plugging {
    /** A latch's pull-out force is reached at this offset, in m. */
    static final double GIVE = 3e-4;

    /** Once seated, it bears this many times that force in the directions that it does not open in. */
    static final double FIRM = 10;

    /** A piece is seated within this offset, and is out when it has been dragged this much further, in m. */
    private static final double SEATED = 1e-3;

    private static final double ENGAGEMENT = 4e-3;

    final Guide guide;
    private double nearest = Double.POSITIVE_INFINITY;

    Latch(Site held, Site carrier, Vec3 place, double pullOut) {
        guide = include(new Guide(held, carrier, place, pullOut / GIVE));
    }

    /** Sets the limits that suit a piece that is seated, or is still being drawn in. */
    abstract void setLimits(boolean seated);

    @Override
    public boolean torn() {
        return guide.offset().length() > nearest + ENGAGEMENT;
    }

    @Override
    public final Vec3 force() {
        setLimits(nearest < SEATED);
        return guide.force(new Vec()).copy();
    }

    @Override
    public void beginStep(double seconds) {
        nearest = Math.min(nearest, guide.offset().length());
        setLimits(nearest < SEATED);
        super.beginStep(seconds);
    }

    @Override
    public void transfer(StateTape tape) {
        nearest = tape.transfer(nearest);
        super.transfer(tape);
    }
}
