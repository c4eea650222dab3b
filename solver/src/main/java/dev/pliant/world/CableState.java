package dev.pliant.world;

import dev.pliant.math.Vec3;
import java.util.List;

/**
 * A cable at one moment.
 *
 * @param points the centre line from start to end, one more than the segments
 * @param normals for each segment, a unit vector across it that is fixed in the material, and so shows twist
 * @param tensions for each segment, in N; negative under compression
 * @param bendRadii for each point, in m; infinite where the cable is straight
 * @param twist the total twist from start to end beyond the rest shape's, in radians
 */
public record CableState(
        List<Vec3> points,
        List<Vec3> normals,
        List<Double> tensions,
        List<Double> bendRadii,
        double restLength,
        double twist) {

    public double minBendRadius() {
        return bendRadii.stream().mapToDouble(radius -> radius).min().orElseThrow();
    }

    public double maxTension() {
        return tensions.stream().mapToDouble(tension -> tension).max().orElseThrow();
    }
}
