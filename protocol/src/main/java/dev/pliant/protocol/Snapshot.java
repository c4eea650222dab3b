package dev.pliant.protocol;

import java.util.List;

/**
 * The world at one moment. Ids are those of the scene.
 *
 * @param keyframe true if it lists every cable, part and hold, and does not follow on from the last snapshot; false if
 *     it lists those that changed since the last one that this client was sent
 * @param time simulated seconds since the start
 * @param grips always all of them
 */
public record Snapshot(
        boolean keyframe, double time, List<Cable> cables, List<Part> parts, List<Hold> holds, List<Grip> grips)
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
            boolean atLimit) {}
}
