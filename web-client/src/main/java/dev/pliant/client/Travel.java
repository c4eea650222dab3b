package dev.pliant.client;

import dev.pliant.geometry.Bounds;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a person in a headset about the scene, always by a jump, since gliding makes people sick. Heads are real. */
final class Travel {
    /** A snap turn, in radians. */
    static final double TURN = Math.PI / 6;

    /** On the table the scene is at most this wide, in real m, and at least halved. */
    private static final double MODEL = 1.1;

    private static final double LEAST_SCALE = 2;

    /** The table is this far below the eyes, in real m, so that it suits someone seated, but no lower than a stool. */
    private static final double BELOW_EYES = 0.65;

    private static final double LOWEST_TABLE = 0.4;

    /** A scene that is this many times as wide as its subject has a backdrop, such as a hall's floor. */
    private static final double BACKDROP = 4;

    /** Between the person and the model, in real m. */
    private static final double ELBOW_ROOM = 0.25;

    /** How far from the scene the floor may be teleported to, in m, so that nobody loses sight of it. */
    private static final double GROUNDS = 15;

    /** The scene's box is taken from samples, so what is within this of it, in m, belongs to it. */
    private static final double STRAY = 0.1;

    /** In m. */
    private static final double ROUNDING = 1e-9;

    private final Bodies bodies;
    private final Bounds whole;
    private final Bounds model;
    private Stance stance = Stance.NEUTRAL;
    private double ground;

    /** Where the person stood before the scene went on the table; null at full size. */
    private @Nullable Arrival left;

    /** {@code subject} is the work with its setting, which goes on the table if the {@code whole} scene would dwarf it. */
    Travel(Bodies bodies, Bounds whole, Bounds subject) {
        this.bodies = bodies;
        this.whole = whole;
        model = Arrival.width(whole) > BACKDROP * Arrival.width(subject) ? subject : whole;
    }

    Stance stance() {
        return stance;
    }

    boolean onTable() {
        return left != null;
    }

    /** The height in the scene at which to draw the floor. */
    double floor() {
        return onTable() ? stance.origin().z() : ground;
    }

    /** The middle of the table's top, in the scene. */
    Vec3 tableCentre() {
        return new Vec3(model.centre().x(), model.centre().y(), whole.min().z());
    }

    /** The size of what is on the table, in metres of the scene. */
    Vec3 modelSize() {
        return model.size();
    }

    /** Whether the work is too large to stand at, and so for a real room. */
    boolean isWalked() {
        return Arrival.width(work()) > Arrival.WALKED;
    }

    /** Goes to where a newcomer stands, at full size. */
    void arrive(Pose head, List<Vec3> others) {
        Arrival arrival = Arrival.at(bodies, work(), whole.min().z(), others);
        ground = Math.min(whole.min().z(), arrival.feet().z());
        stand(head, arrival);
    }

    /** Turns the person to the left about their own head; on the table, it is the model that turns. */
    void turn(Pose head, double radians) {
        stance = stance.turned(onTable() ? tableCentre() : stance.point(head.position()), radians);
    }

    void toggleTable(Pose head) {
        if (left != null) {
            stand(head, left);
            return;
        }
        left = new Arrival(stance.point(Stance.feet(head)), stance.heading() + Stance.facing(head));
        double scale = Math.max(
                LEAST_SCALE, Math.max(Arrival.width(model), model.size().z()) / MODEL);
        Vec3 ahead = Quat.ofRotationVector(Vec3.Y.times(Stance.facing(head))).rotate(Vec3.Z.times(-1));
        Vec3 table = Stance.feet(head)
                .plus(ahead.times(ELBOW_ROOM + Arrival.width(model) / scale / 2))
                .plus(Vec3.Y.times(Math.max(LOWEST_TABLE, head.position().y() - BELOW_EYES)));
        stance = Stance.matching(table, tableCentre(), stance.heading(), scale);
    }

    Arc aim(Ray ray) {
        Arc arc =
                Arc.thrown(bodies, ray, stance.scale(), onTable() ? whole.min().z() : ground);
        Vec3 end = arc.end();
        boolean near = onTable()
                ? !onBareTable(end)
                        || outside(model, new Vec3(end.x(), end.y(), model.min().z())) <= ROUNDING
                : outside(whole, end) <= GROUNDS;
        return new Arc(arc.points(), arc.level() && near);
    }

    /** Goes to an arc's end if that can be stood on. From the table, that is into the model at full size. */
    void teleport(Pose head, Arc arc) {
        if (arc.level()) {
            Vec3 end = arc.end();
            Vec3 feet = onBareTable(end) ? new Vec3(end.x(), end.y(), ground) : end;
            stand(head, new Arrival(feet, stance.heading() + Stance.facing(head)));
        }
    }

    private boolean onBareTable(Vec3 point) {
        return onTable() && point.z() <= whole.min().z() + ROUNDING;
    }

    private void stand(Pose head, Arrival place) {
        left = null;
        stance = Stance.matching(Stance.feet(head), place.feet(), place.heading() - Stance.facing(head), 1);
    }

    /** The box round the cables, movable parts and fasteners, but for what has fallen off the scene. */
    private Bounds work() {
        List<Vec3> points = new ArrayList<>();
        bodies.cables().forEach(cable -> points.addAll(cable.shape().points()));
        bodies.fasteners()
                .all()
                .forEach(one -> points.add(Wire.vector(one.placement().position())));
        for (Part part : bodies.parts()) {
            if (part.movable()) {
                points.add(part.pose().position());
            }
        }
        points.removeIf(point -> outside(whole, point) > STRAY);
        Bounds work = points.isEmpty() ? whole : new Bounds(points.get(0), points.get(0));
        for (Vec3 point : points) {
            work = new Bounds(work.min().min(point), work.max().max(point));
        }
        return work;
    }

    /** How far a point is from a box. */
    private static double outside(Bounds box, Vec3 point) {
        return point.max(box.min()).min(box.max()).distanceTo(point);
    }
}
