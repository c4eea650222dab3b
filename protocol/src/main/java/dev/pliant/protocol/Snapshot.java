package dev.pliant.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The world at one moment. Ids are those of the scene.
 *
 * @param keyframe true if it lists every cable, part, hold and fastener, and does not follow on from the last snapshot; false if
 *     it lists those that changed since the last one that this client was sent
 * @param time simulated seconds since the start
 * @param grips always all of them
 * @param gone the ties that the last snapshot knew, and that have been cut or torn since; none in a keyframe
 * @param contacts always all that are shown
 */
public record Snapshot(
        boolean keyframe,
        double time,
        List<Cable> cables,
        List<Part> parts,
        List<Hold> holds,
        List<Grip> grips,
        List<Fastener> fasteners,
        List<String> gone,
        List<Contact> contacts)
        implements ServerMessage {

    /**
     * A cable's shape, what colours it, and its figures.
     *
     * @param points the centre line from start to end, to 0.01 mm; at least two
     * @param normals for each segment, a unit vector across it that is fixed in the material, to 0.05°
     * @param tensions for each point, in N, to about 1%; negative under compression
     * @param bendRadii for each point, in m, to about 1%; infinite where the cable is straight
     * @param twist from start to end beyond the rest shape's, in radians
     */
    public record Cable(
            String id,
            List<Point> points,
            List<Point> normals,
            List<Double> tensions,
            List<Double> bendRadii,
            double minBendRadius,
            double maxTension,
            double twist) {}

    public record Part(String id, Point position, Rotation rotation) {}

    /** A hold, with what the cable exerts on it: a force in N, and a torque about the hold in N m. */
    public record Hold(String id, Point position, Point direction, Point force, Point torque) {}

    /**
     * Someone's hand on a body.
     *
     * @param at metres along a cable; 0 for a part
     * @param sequence that of the last {@link ClientMessage.MoveGrip} that this snapshot reflects; 0 before the first
     * @param point where the held point of the body is
     * @param target where the hand is
     * @param force what the body exerts on the hand, in N
     * @param atLimit whether the hand pulls as hard as it can
     * @param ghost where a held part would be if nothing held it back; null for a cable
     */
    public record Grip(
            int person,
            int hand,
            String body,
            double at,
            int sequence,
            Point point,
            Point target,
            Point force,
            boolean atLimit,
            @Nullable Placement ghost) {}

    /**
     * A connector, clip or tie.
     *
     * @param kind {@link #CONNECTOR}, {@link #CLIP} or {@link #TIE}
     * @param placement a clip's or a tie's centre, with x along the cables; for a connector, its plug's when plugged in
     * @param radius that of the circle round what a clip or tie holds or could hold, in m; 0 for a connector
     * @param bodies what it holds; a cable comes once for each time that it passes through a tie
     * @param force what those exert on it, in N
     */
    public record Fastener(
            String id,
            String kind,
            String label,
            boolean closed,
            Placement placement,
            double radius,
            List<String> bodies,
            Point force) {
        public static final String CONNECTOR = "connector";
        public static final String CLIP = "clip";
        public static final String TIE = "tie";
    }

    /**
     * A place where two bodies press on each other, one of them or both a movable part.
     *
     * @param force with which {@code second} pushes {@code first}, without friction, in N
     */
    public record Contact(String first, String second, Point position, Point force) {}
}
