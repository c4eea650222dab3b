package dev.pliant.world;

import dev.pliant.cable.Chain;
import dev.pliant.cable.Hold;
import dev.pliant.cable.Rod;
import dev.pliant.contact.Collider;
import dev.pliant.contact.Contacts;
import dev.pliant.contact.PartCollider;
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
        double[] curvatures = new double[chain.segments() + 1];
        Vec vector = new Vec();
        Vec before = new Vec();
        Rot frame = new Rot();
        points.add(chain.node(0, vector).copy());
        for (int segment = 0; segment < chain.segments(); segment++) {
            points.add(chain.node(segment + 1, vector).copy());
            normals.add(chain.frame(segment, frame).apply(vector.set(0, 0, 1)).copy());
            tensions.add(rod.tension(segment));
            if (segment > 0) {
                double chord =
                        Math.sqrt(chain.tangent(segment, vector).distanceSquared(chain.tangent(segment - 1, before)));
                curvatures[segment] = 2 * StrictMath.asin(Math.min(1, chord / 2)) / chain.restLength();
            }
        }
        double twist = rod.twist();
        for (Hold hold : holds) {
            int node = hold.node();
            curvatures[node] = Math.max(curvatures[node], hold.curvature());
            twist += hold.endTwist();
        }
        List<Double> radii = Arrays.stream(curvatures)
                .mapToObj(curvature -> curvature * STRAIGHT > 1 ? 1 / curvature : Double.POSITIVE_INFINITY)
                .toList();
        return new CableState(points, normals, tensions, radii, rod.length(), twist);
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
