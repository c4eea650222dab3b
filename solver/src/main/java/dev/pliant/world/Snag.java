package dev.pliant.world;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.Leash;
import dev.pliant.dynamics.StateTape;
import dev.pliant.light.Anchor;
import dev.pliant.light.LightModel;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec;
import dev.pliant.scene.Settings;

/**
 * Holds a movable part back where its ChainTube has not been able to follow it, as round a post. It is a {@link Leash} from
 * the tube's held node, which is let out again, faster and faster, once the tube keeps up.
 */
final class Snag extends CompositeTerm {
    /** The tube has stayed behind if its node is this far from its anchor, in m; the leash is then as long. */
    private static final double BEHIND = 1e-3;

    /** Each step in which it has not, the leash grows by this, in m, and by this factor, up to a length that no step uses. */
    private static final double FIRST_SLACK = 5e-4;

    private static final double GROWTH = 1.5;
    private static final double LONGEST = 100;

    private final LightModel model;
    private final Anchor anchor;
    private final FixedSite end = new FixedSite(Pose.IDENTITY);
    private final Leash leash;
    private final Vec node = new Vec();
    private final Vec vector = new Vec();
    private double length = LONGEST;

    Snag(LightModel model, Support support, Settings settings) {
        this.model = model;
        anchor = support.anchor();
        leash = include(new Leash(
                support.site(), end, Tether.stiffness(support.towedMass(), settings), Double.POSITIVE_INFINITY));
    }

    /** Sets the leash for a step. */
    void prepare() {
        end.moveTo(model.line().node(anchor.node(), node));
        boolean behind = !model.disturbed() && node.distanceSquared(anchor.position(vector)) > BEHIND * BEHIND;
        length = behind ? BEHIND : Math.min(LONGEST, GROWTH * length + FIRST_SLACK);
        leash.setLength(length);
    }

    @Override
    public void transfer(StateTape tape) {
        length = tape.transfer(length);
    }
}
