package dev.pliant.fitting;

import dev.pliant.cable.CableSite;
import dev.pliant.cable.Rod;
import dev.pliant.dynamics.LimitedTurn;
import dev.pliant.dynamics.OffsetSite;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.StateTape;
import dev.pliant.dynamics.TurnSpring;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/**
 * A cable in a clip or a tie: held at a place on a carrier and along the carrier's x axis, either way. It holds one
 * material point during a step; if that was dragged along the axis, it takes hold afresh, which is how a cable slides.
 */
public final class Sleeve extends Latch {
    /** It resists a tilt with its pull-out force on this lever, in m, reached at this angle in radians. */
    private static final double LEVER = 0.05;

    private static final double TILT = 0.05;

    private final Rod rod;
    private final CableSite site;
    private final Site carrier;
    private final OffsetSite aligned;
    private final Alignment alignment;
    private final Hug hug;
    private final Rot frame = new Rot();
    private final Rot carrierFrame = new Rot();
    private final Vec tangent = new Vec();
    private final Vec axis = new Vec();
    private boolean slidOff;

    /**
     * How a sleeve holds.
     *
     * @param pullOut the force across the cable that tears it out, in N
     * @param slide the force along the cable at which it slides, in N
     * @param twistFree whether the cable can twist in it
     * @param stopsAtStart whether something on the cable's start keeps it from sliding out that way
     */
    public record Hug(double pullOut, double slide, boolean twistFree, boolean stopsAtStart, boolean stopsAtEnd) {}

    /** Holds a cable's site at a place in the carrier's own axes. */
    public Sleeve(Rod rod, CableSite site, Site carrier, Vec3 place, Hug hug) {
        super(site, carrier, place, hug.pullOut);
        this.rod = rod;
        this.site = site;
        this.carrier = carrier;
        this.hug = hug;
        aligned = new OffsetSite(carrier);
        alignment = new Alignment(rod, carrier, LEVER * hug.pullOut, TILT);
        include(hug.twistFree ? alignment : new TurnSpring(aligned, site, new LimitedTurn(LEVER * hug.pullOut, TILT)));
        holdAt(site.along());
        align();
    }

    /** Metres along the cable at which it holds. */
    public double along() {
        return site.along();
    }

    private void holdAt(double along) {
        site.moveTo(along);
        alignment.moveTo(site.along());
    }

    /** Turns the frame that a cable that may not twist is sprung to, so that it differs from the cable's own by the tilt alone. */
    private void align() {
        carrier.orientation(carrierFrame).axis(axis);
        site.orientation(frame).axis(tangent);
        frame.swing(tangent, axis.scale(axis.dot(tangent) < 0 ? -1 : 1));
        aligned.offset().product(carrierFrame.invert(), frame);
    }

    /** 1 if the cable runs along the carrier's axis, and -1 if against it. */
    private double sense() {
        return aligned.offset().axis(axis).x < 0 ? -1 : 1;
    }

    private boolean stoppedAtStart() {
        return hug.stopsAtStart && site.along() == 0;
    }

    private boolean stoppedAtEnd() {
        return hug.stopsAtEnd && site.along() == rod.length();
    }

    @Override
    void setLimits(boolean seated) {
        // Dragging the cable toward its end brings its start to the sleeve.
        double towardEnd = stoppedAtStart() ? hug.pullOut : hug.slide;
        double towardStart = stoppedAtEnd() ? hug.pullOut : hug.slide;
        boolean same = sense() > 0;
        guide.setLimits(hug.pullOut, same ? towardEnd : towardStart, same ? towardStart : towardEnd);
    }

    @Override
    public boolean torn() {
        return slidOff || super.torn();
    }

    @Override
    public void endStep(double seconds) {
        super.endStep(seconds);
        double dragged = guide.offset().x * sense();
        double elastic = GIVE * hug.slide / hug.pullOut;
        if (Math.abs(dragged) > elastic) {
            double wanted = site.along() - dragged + Math.copySign(elastic, dragged);
            holdAt(wanted);
            align();
            slidOff |= (wanted < 0 && !hug.stopsAtStart) || (wanted > rod.length() && !hug.stopsAtEnd);
        }
    }

    @Override
    public void transfer(StateTape tape) {
        holdAt(tape.transfer(site.along()));
        tape.transfer(aligned.offset());
        slidOff = tape.transfer(slidOff);
        super.transfer(tape);
    }
}
