package dev.pliant.cable;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.PointSpring;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.TurnSpring;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.HoldSpec;
import java.util.ArrayList;
import java.util.List;

/**
 * Fixes a point of a cable to a site: a pin, or a clamp, which also fixes the tangent and the twist.
 *
 * <p>A clamp's frame stands for the cable's own at that point. It is joined to the middle of the segment on either side by
 * a {@link Flexure} of just that span, half a segment at a cable's end, so the error stays of second order in the segment
 * length wherever the clamp is.
 */
public final class Hold extends CompositeTerm {
    /** A hold is this many times as stiff as a segment is in stretch, so it gives a hundredth as much. */
    private static final double FIRMNESS = 100;

    /** The shortest span of a clamp's spring, in segments; a clamp at a segment's very middle would have none. */
    private static final double SHORTEST_SPAN = 0.01;

    private final Rod rod;
    private final double along;
    private final Site holder;
    private final PointSpring pin;
    private final List<Arm> arms = new ArrayList<>();

    private record Arm(TurnSpring spring, Flexure flexure, double span) {}

    /** Holds the point so many metres along the cable; a clamp's tangent is the x axis of the holder. */
    public Hold(Rod rod, double along, HoldSpec.Kind kind, Site holder) {
        this.rod = rod;
        this.along = along;
        this.holder = holder;
        double restLength = rod.chain().restLength;
        double stiffness = FIRMNESS * rod.material().axialStiffness() / restLength;
        pin = include(PointSpring.linear(new CableSite(rod, along), holder, stiffness));
        if (kind == HoldSpec.Kind.CLAMP) {
            int node = nearestNode(rod, along);
            rod.bending.replaceJointAt(node);
            for (int segment = Math.max(0, node - 1); segment <= node && segment < rod.chain().segments; segment++) {
                addArm((segment + 0.5) * restLength);
            }
        }
    }

    private void addArm(double middle) {
        double restLength = rod.chain().restLength;
        double span = Math.max(Math.abs(middle - along), SHORTEST_SPAN * restLength);
        CableSite site = new CableSite(rod, middle);
        Quat holderFrame = holder.orientation(new Rot()).copy();
        Vec3 start =
                holderFrame.inverse().times(site.orientation(new Rot()).copy()).rotationVector();
        Flexure flexure = new Flexure(rod.material(), span, restTurn(rod, along, middle), start);
        arms.add(new Arm(include(new TurnSpring(holder, site, flexure)), flexure, span));
    }

    private static int nearestNode(Rod rod, double along) {
        return (int) Math.round(along / rod.chain().restLength);
    }

    /** The rest shape's turn from a point to the middle of a segment beside it. */
    private static Vec3 restTurn(Rod rod, double along, double middle) {
        return rod.bending.restTurnNear(nearestNode(rod, along)).times((middle - along) / rod.chain().restLength);
    }

    /** The pose of a holder that would leave the cable, as it lies, free of stress at this point. */
    public static Pose relaxedPose(Rod rod, double along) {
        CableSite site = new CableSite(rod, along);
        Vec3 toMiddle = restTurn(rod, along, (site.segment() + 0.5) * rod.chain().restLength);
        Quat frame = site.orientation(new Rot()).copy().times(Quat.ofRotationVector(toMiddle.times(-1)));
        return new Pose(site.position(new Vec()).copy(), frame);
    }

    public Rod rod() {
        return rod;
    }

    /** Metres along the cable at rest. */
    public double along() {
        return along;
    }

    /** The node nearest to it. */
    public int node() {
        return nearestNode(rod, along);
    }

    public Pose pose() {
        return holder.pose();
    }

    /** What the cable exerts on the holder. */
    public Vec3 force() {
        return pin.force(new Vec()).copy();
    }

    /** The torque that the cable exerts about the holder. */
    public Vec3 torque() {
        Vec sum = new Vec();
        for (Arm arm : arms) {
            arm.flexure.beginStep(Double.POSITIVE_INFINITY);
            sum.add(arm.spring.moment());
        }
        return sum.copy();
    }

    /** How tightly the cable bends as it leaves a clamp, in 1/m. */
    public double curvature() {
        Vec tangent = holder.orientation(new Rot()).axis(new Vec());
        return arms.stream()
                .mapToDouble(arm -> arm.spring.turn().reject(tangent).length() / arm.span)
                .max()
                .orElse(0);
    }

    /** The twist between a clamp at the cable's very start or end and the segment beside it, in radians. */
    public double endTwist() {
        return arms.size() != 1 ? 0 : arms.get(0).flexure.twist() * (along < rod.length() / 2 ? 1 : -1);
    }

    /** The elastic energy in a clamp's spans of cable. */
    public double storedEnergy() {
        return arms.stream().mapToDouble(arm -> arm.flexure.storedEnergy()).sum();
    }
}
