package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/** What holds a node of a light cable. It starts where the cable has that node, and is moved between steps. */
public final class Anchor {
    /** A pin holds the position, and a clamp the direction and twist too. A hand holds position and twist, but gives way. */
    enum Kind {
        PIN,
        CLAMP,
        HAND
    }

    final Kind kind;
    final int node;
    final Vec position = new Vec();

    /** Where the node is to go: the position, or for a hand as near to it as the cable reaches. */
    final Vec goal = new Vec();

    /** A clamp's tangent, toward the cable's end. */
    final Vec direction = new Vec();

    /** The tangent that a ChainTube has been able to take at a clamp. */
    final Vec heading = new Vec();

    final Vec normal = new Vec();

    /** Whether a ChainTube is trying just now to do without the heading. */
    boolean eased;

    /** Whether what it is on can be held back, so that a ChainTube should rather stay behind than break its limits. */
    boolean towed;

    /** How far a hand has turned since it took hold, and how much of that the cable has followed, in radians. */
    double twist;

    double followedTwist;

    /** Whether it has changed since its model's last step. */
    boolean moved;

    /** The part that it is on, if that is known. */
    @Nullable
    Obstacle holder;

    /** The branch that it belongs to, if any. */
    @Nullable
    Fork fork;

    private final Vec vector = new Vec();

    private Anchor(Kind kind, Line line, int node) {
        this.kind = kind;
        this.node = node;
        Pose pose = line.pose(node);
        goal.set(position.set(pose.position()));
        heading.set(direction.set(pose.rotation().rotate(Vec3.X)));
        normal.set(pose.rotation().rotate(Vec3.Z));
    }

    public static Anchor pin(Line line, int node) {
        return new Anchor(Kind.PIN, line, node);
    }

    public static Anchor clamp(Line line, int node) {
        return new Anchor(Kind.CLAMP, line, node);
    }

    /** A hand gives way where the cable cannot reach, where a wall is in the way, and at the twist limit. */
    public static Anchor hand(Line line, int node) {
        return new Anchor(Kind.HAND, line, node);
    }

    /** Says that it is on a part that will be drawn back to its node, if that stays behind. */
    public void allowLag() {
        towed = true;
    }

    /** Says which part it is on. Beside it a ChainTube then ignores only that part, and not all of them. */
    public void sitOn(Obstacle part) {
        holder = part;
    }

    public int node() {
        return node;
    }

    public Vec position(Vec out) {
        return out.set(position);
    }

    public void moveTo(Vec3 newPosition) {
        moveTo(vector.set(newPosition));
    }

    public void moveTo(Vec newPosition) {
        change(position, newPosition);
    }

    /** Turns a clamp to a frame whose x is the tangent and whose z is the normal. */
    public void turnTo(Rot frame) {
        if (clamps()) {
            change(direction, frame.axis(vector));
            change(normal, frame.apply(vector.set(0, 0, 1)));
        }
    }

    /** Whether it is within a distance of a place, and if it is a clamp within about an angle of a frame. */
    public boolean near(Vec place, Rot frame, double distance, double radians) {
        return position.distanceSquared(place) <= distance * distance
                && (!clamps()
                        || frame.axis(vector).distanceSquared(direction)
                                        + frame.apply(vector.set(0, 0, 1)).distanceSquared(normal)
                                <= radians * radians);
    }

    /** Says how far a hand has turned about the cable since it took hold, in radians. */
    public void twistTo(double radians) {
        moved |= radians != twist;
        twist = radians;
    }

    private void change(Vec value, Vec wanted) {
        moved |= value.distanceSquared(wanted) > 0;
        value.set(wanted);
    }

    public boolean clamps() {
        return kind == Kind.CLAMP;
    }

    /** How far a clamp's heading is from its direction, as a chord: about the angle. */
    double misheading() {
        return clamps() ? Math.sqrt(heading.distanceSquared(direction)) : 0;
    }

    /** Whether a ChainTube must leave it along its heading. */
    boolean steers() {
        return clamps() && !eased;
    }

    boolean givesWay() {
        return kind == Kind.HAND;
    }

    public void transfer(StateTape tape) {
        tape.transfer(position);
        tape.transfer(goal);
        tape.transfer(direction);
        tape.transfer(heading);
        tape.transfer(normal);
        twist = tape.transfer(twist);
        followedTwist = tape.transfer(followedTwist);
        moved = tape.transfer(moved);
    }
}
