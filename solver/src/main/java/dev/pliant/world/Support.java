package dev.pliant.world;

import dev.pliant.contact.PartCollider;
import dev.pliant.dynamics.Site;
import dev.pliant.light.Anchor;
import dev.pliant.rigid.RigidBody;
import org.jspecify.annotations.Nullable;

/**
 * A hold, clip, branch or hand on a light cable: an anchor, and the site in the world that it stands at.
 *
 * @param carrier the actor of the part that the site is on; null if that does not move, or there is none
 */
record Support(
        Kind kind, Anchor anchor, Site site, @Nullable Actor carrier) {
    /** In the order in which they count, where two are on one node. */
    enum Kind {
        HOLD,
        FORK,
        CLIP,
        HAND
    }

    /** The mass of the part that the cable may tow by it, in kg; 0 if there is none. */
    double towedMass() {
        return carrier != null
                        && carrier.body instanceof RigidBody part
                        && !(carrier.collider instanceof PartCollider collider
                                && collider.motion() != PartCollider.Motion.FREE)
                ? part.mass()
                : 0;
    }
}
