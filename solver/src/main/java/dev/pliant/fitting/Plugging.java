package dev.pliant.fitting;

import dev.pliant.dynamics.LimitedTurn;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.TurnSpring;
import dev.pliant.math.Vec3;

/** A plug in its socket. The socket's x axis is the way in; the plug comes out only against it. */
public final class Plugging extends Latch {
    /** It resists a tilt with its pull-out force on this lever, in m, reached at this angle in radians. */
    private static final double LEVER = 0.5;

    private static final double TILT = 0.02;

    /** A plug that has been levered over by more than this, in radians, is out. */
    private static final double LEVERED_OUT = 1.6;

    private final double pullOut;
    private final TurnSpring orientation;

    /** Holds a site on the plug to the socket's, which it coincides with when it is in. */
    public Plugging(Site plug, Site socket, double pullOut) {
        super(plug, socket, Vec3.ZERO, pullOut);
        this.pullOut = pullOut;
        orientation = include(new TurnSpring(socket, plug, new LimitedTurn(LEVER * pullOut, TILT)));
    }

    @Override
    void setLimits(boolean seated) {
        guide.setLimits(seated ? FIRM * pullOut : pullOut, FIRM * pullOut, pullOut);
    }

    @Override
    public boolean torn() {
        return super.torn() || orientation.turn().length() > LEVERED_OUT;
    }
}
