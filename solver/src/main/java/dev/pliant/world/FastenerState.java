package dev.pliant.world;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import java.util.List;

/**
 * A connector, clip or tie at one moment.
 *
 * @param label what people call it
 * @param closed whether it holds something; a tie always does, and is gone once it is cut or torn
 * @param pose a clip's or a tie's centre, with x along the cables; for a connector, the pose of its plug when plugged in
 * @param radius that of the circle round what a clip or tie holds or could hold, in m; 0 for a connector
 * @param bodies the ids of what it holds
 * @param force what those exert on it, in N; for a tie, the largest of its cables' pulls
 */
public record FastenerState(
        String id, Kind kind, String label, boolean closed, Pose pose, double radius, List<String> bodies, Vec3 force) {

    public enum Kind {
        CONNECTOR,
        CLIP,
        TIE
    }
}
