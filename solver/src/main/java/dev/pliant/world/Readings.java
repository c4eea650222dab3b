package dev.pliant.world;

import dev.pliant.cable.Chain;
import dev.pliant.cable.Hold;
import dev.pliant.cable.Rod;
import dev.pliant.contact.Collider;
import dev.pliant.contact.Contacts;
import dev.pliant.contact.PartCollider;
import dev.pliant.light.Kinematic;
import dev.pliant.light.Line;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads a world's bodies into the records that its users get. */
final class Readings {
    /** A bend radius above this, in m, is straight; it is where a cable's built-in imperfection would show. */
    private static final double STRAIGHT = 1000;

    private Readings() {}

    static CableState cable(Rod rod, List<Hold> holds) {
        Chain chain = rod.chain();
        List<Vec3> points = new ArrayList<>();
        List<Vec3> normals = new ArrayList<>();
        List<Double> tensions = new ArrayList<>();
        Vec vector = new Vec();
        Rot frame = new Rot();
        points.add(chain.node(0, vector).copy());
        for (int segment = 0; segment < chain.segments(); segment++) {
            points.add(chain.node(segment + 1, vector).copy());
            normals.add(chain.frame(segment, frame).apply(vector.set(0, 0, 1)).copy());
            tensions.add(rod.tension(segment));
        }
        double[] curvatures = curvatures(chain.segments(), chain.restLength(), chain::tangent);
        double twist = rod.twist();
        for (Hold hold : holds) {
            int node = hold.node();
            curvatures[node] = Math.max(curvatures[node], hold.curvature());
            twist += hold.endTwist();
        }
        return new CableState(points, normals, tensions, radii(curvatures), rod.length(), twist);
    }

    static CableState cable(LightCable cable) {
        Line line = cable.line();
        double[] tensions =
                cable.model() instanceof Kinematic kinematic ? kinematic.tensions() : new double[line.segments()];
        return new CableState(
                line.points(),
                line.normals(),
                Arrays.stream(tensions).boxed().toList(),
                radii(curvatures(line.segments(), line.restLength(), line::tangent)),
                cable.spec.length(),
                cable.model().totalTwist());
    }

    private interface Tangents {
        Vec of(int segment, Vec out);
    }

    /** At each node, the angle between its segments over their length. */
    private static double[] curvatures(int segments, double restLength, Tangents tangents) {
        double[] curvatures = new double[segments + 1];
        Vec before = new Vec();
        Vec after = new Vec();
        for (int node = 1; node < segments; node++) {
            double chord = Math.sqrt(tangents.of(node, after).distanceSquared(tangents.of(node - 1, before)));
            curvatures[node] = 2 * StrictMath.asin(Math.min(1, chord / 2)) / restLength;
        }
        return curvatures;
    }

    private static List<Double> radii(double[] curvatures) {
        return Arrays.stream(curvatures)
                .mapToObj(curvature -> curvature * STRAIGHT > 1 ? 1 / curvature : Double.POSITIVE_INFINITY)
                .toList();
    }

    static List<ContactState> contacts(Rig rig) {
        return rig.colliders.stream()
                .flatMap(collider -> Contacts.touches(collider).stream())
                .filter(touch -> movablePart(touch.first()) || movablePart(touch.second()))
                .map(touch -> new ContactState(
                        rig.idOf(touch.first()),
                        rig.idOf(touch.second()),
                        touch.point(),
                        touch.normal(),
                        touch.force()))
                .toList();
    }

    private static boolean movablePart(Collider collider) {
        return collider instanceof PartCollider part && part.motion() == PartCollider.Motion.FREE;
    }

    static HoldState hold(Hold hold) {
        Pose pose = hold.pose();
        return new HoldState(pose.position(), pose.rotation().rotate(Vec3.X), hold.force(), hold.torque());
    }
}
