package dev.pliant.world;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.LimitedTurn;
import dev.pliant.dynamics.PointSpring;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.TurnSpring;
import dev.pliant.math.Pose;
import dev.pliant.rigid.RigidBody;
import dev.pliant.rigid.RigidSite;

/**
 * Makes a scripted part follow its target by very stiff springs. The part is thus solved for like any other, and its
 * move is bounded by contact like any other's, which is why it cannot jump through a cable.
 */
final class Drive extends CompositeTerm {
    /** The mass of a driven part, in kg: it only has to be too small to matter. */
    static final double MASS = 0.01;

    /** The force at which the drive stalls, in N: ten tonnes, so that it cannot crush a trapped cable to nothing. */
    private static final double FORCE = 1e5;

    /** The part's lag at that force, in m. */
    private static final double GIVE = 1e-4;

    Drive(RigidBody body, FixedSite target) {
        Site origin = new RigidSite(body, Pose.IDENTITY);
        include(new PointSpring(origin, target, FORCE, GIVE));
        include(new TurnSpring(target, origin, new LimitedTurn(FORCE * body.radius(), GIVE / body.radius())));
    }
}
