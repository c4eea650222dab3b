package dev.pliant.fitting;

import dev.pliant.cable.CableSite;
import dev.pliant.cable.Rod;
import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Guide;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.Stencil;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/**
 * Keeps a cable along a carrier's x axis and leaves its twist free, by a {@link Guide} on the chord between the points
 * half a segment to either side. Unlike a segment's direction, that chord does not jump as the cable slides.
 */
final class Alignment extends CompositeTerm {
    /** Stands for no force at all, in N: the chord's length is the cable's own business. */
    private static final double FREE = 1e-12;

    private final CableSite behind;
    private final CableSite ahead;
    private final Site carrier;
    private final double span;

    /** The moment reaches {@code limit} N m at a tilt of {@code give} radians. */
    Alignment(Rod rod, Site carrier, double limit, double give) {
        this.carrier = carrier;
        span = rod.chain().restLength();
        behind = new CableSite(rod, 0);
        ahead = new CableSite(rod, 0);
        Guide guide = include(new Guide(ahead, new Pivot(), Vec3.ZERO, limit / (give * span * span)));
        guide.setLimits(limit / span, FREE, FREE);
    }

    /** Acts at the point so many metres along the cable, from the next step on. */
    void moveTo(double along) {
        behind.moveTo(along - span / 2);
        ahead.moveTo(along + span / 2);
    }

    @Override
    public void couple(Equations equations) {
        super.couple(equations);
        equations.couplePairs(behind.block(), ahead.block());
        equations.couplePairs(behind.block(), carrier.block());
    }

    /** The chord's start, with the carrier's frame. */
    private final class Pivot implements Site {
        @Override
        public int block() {
            return carrier.block();
        }

        @Override
        public Vec position(Vec out) {
            return behind.position(out);
        }

        @Override
        public Rot orientation(Rot out) {
            return carrier.orientation(out);
        }

        @Override
        public void addShift(Stencil stencil, double sign) {
            behind.addShift(stencil, sign);
        }

        @Override
        public void addTurn(Stencil stencil) {
            carrier.addTurn(stencil);
        }

        @Override
        public void addTurnCurvature(Equations equations, Vec gradient, double sign) {
            carrier.addTurnCurvature(equations, gradient, sign);
        }
    }
}
