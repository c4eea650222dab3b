package dev.pliant.world;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.OffsetSite;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.StateTape;
import dev.pliant.fitting.Catch;
import dev.pliant.light.Anchor;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clip closed on a light cable: it clamps one node, until a hand next to it pulls the cable out. */
final class LightCatch extends CompositeTerm implements Catch {
    private final LightCable cable;
    private final Support support;

    /** The clip's site, turned to suit the way that the cable lies in it. */
    private final OffsetSite site;

    private final double pull;
    private final Vec position = new Vec();
    private final Vec vector = new Vec();

    /** {@code pull} is how far beyond the cable's reach a hand must go to tear it out, in m. */
    LightCatch(LightCable cable, int node, Site clip, @Nullable Actor carrier, double pull) {
        this.cable = cable;
        this.pull = pull;
        Quat lying =
                clip.pose().rotation().inverse().times(cable.line().pose(node).rotation());
        Vec3 tangent = lying.rotate(Vec3.X);
        site = new OffsetSite(clip);
        site.offset()
                .set(Quat.between(tangent, Vec3.X.times(tangent.x() < 0 ? -1 : 1))
                        .times(lying));
        support = new Support(Support.Kind.CLIP, Anchor.clamp(cable.line(), node), site, carrier);
        cable.add(support);
    }

    void open() {
        cable.remove(support);
    }

    @Override
    public boolean torn() {
        List<Support> supports = cable.supports();
        int own = supports.indexOf(support);
        return (own > 0 && pullsOut(supports.get(own - 1)))
                || (own + 1 < supports.size() && pullsOut(supports.get(own + 1)));
    }

    private boolean pullsOut(Support other) {

        double distance = Math.sqrt(other.site().position(position).distanceSquared(site.position(vector)));
        return other.kind() == Support.Kind.HAND && distance > cable.longestBetween(other, support) + pull;
    }

    @Override
    public Vec3 force() {
        return cable.holdState(support).force();
    }

    @Override
    public void transfer(StateTape tape) {
        tape.transfer(site.offset());
    }
}
