package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * A cable at one moment, as a smooth curve: the Catmull-Rom spline through its points. A place on it is a
 * {@code station}, which is 0 at the first point, 1 at the second, and so on.
 */
final class CableShape {
    private final List<Vec3> points;
    private final List<Vec3> normals;
    private final double[] tensions;
    private final double[] curvatures;

    private CableShape(List<Vec3> points, List<Vec3> normals, double[] tensions, double[] curvatures) {
        this.points = points;
        this.normals = normals;
        this.tensions = tensions;
        this.curvatures = curvatures;
    }

    /** A shape of which no loads are known; it has one normal for each segment. */
    static CableShape unloaded(List<Vec3> points, List<Vec3> normals) {
        return new CableShape(points, normals, new double[points.size()], new double[points.size()]);
    }

    static CableShape of(Snapshot.Cable cable) {
        CableShape shape = unloaded(vectors(cable.points()), vectors(cable.normals()));
        for (int i = 0; i < shape.points.size(); i++) {
            shape.tensions[i] = cable.tensions().get(i);
            shape.curvatures[i] = 1 / cable.bendRadii().get(i);
        }
        return shape;
    }

    private static List<Vec3> vectors(List<Point> points) {
        List<Vec3> vectors = new ArrayList<>(points.size());
        points.forEach(point -> vectors.add(Wire.vector(point)));
        return vectors;
    }

    /** The shape that lies {@code share} of the way to a later one. */
    CableShape toward(CableShape later, double share) {
        return new CableShape(
                blend(points, later.points, share),
                blend(normals, later.normals, share),
                blend(tensions, later.tensions, share),
                blend(curvatures, later.curvatures, share));
    }

    private static List<Vec3> blend(List<Vec3> from, List<Vec3> to, double share) {
        List<Vec3> blended = new ArrayList<>(from.size());
        for (int i = 0; i < from.size(); i++) {
            blended.add(from.get(i).toward(to.get(i), share));
        }
        return blended;
    }

    private static double[] blend(double[] from, double[] to, double share) {
        double[] blended = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            blended[i] = from[i] + share * (to[i] - from[i]);
        }
        return blended;
    }

    int segments() {
        return points.size() - 1;
    }

    List<Vec3> points() {
        return points;
    }

    Vec3 position(double station) {
        int segment = segmentAt(station);
        double t = station - segment;
        return points.get(segment)
                .toward(points.get(segment + 1), t * t * (3 - 2 * t))
                .plus(slope(segment).times(t * (1 - t) * (1 - t)))
                .plus(slope(segment + 1).times(t * t * (t - 1)));
    }

    /** The unit tangent. At a point it halves the angle between the two segments, since they are equally long. */
    Vec3 tangent(double station) {
        int segment = segmentAt(station);
        double t = station - segment;
        Vec3 chord = points.get(segment + 1).minus(points.get(segment));
        Vec3 tangent = chord.times(6 * t * (1 - t))
                .plus(slope(segment).times((1 - t) * (1 - 3 * t)))
                .plus(slope(segment + 1).times(t * (3 * t - 2)));
        return firstWithLength(tangent, firstWithLength(chord, Vec3.X));
    }

    /** The unit vector across {@code tangent} that is fixed in the material, blended between segments' middles. */
    Vec3 normal(double station, Vec3 tangent) {
        int before = segmentAt(station - 0.5);
        int after = Math.min(before + 1, segments() - 1);
        Vec3 blended = normals.get(before).toward(normals.get(after), Math.max(0, station - 0.5 - before));
        return firstWithLength(blended.minus(tangent.times(blended.dot(tangent))), tangent.perpendicular());
    }

    /** In N. */
    double tension(double station) {
        return valueAt(tensions, station);
    }

    /** In 1/m. */
    double curvature(double station) {
        return valueAt(curvatures, station);
    }

    private double valueAt(double[] values, double station) {
        int segment = segmentAt(station);
        return values[segment] + (station - segment) * (values[segment + 1] - values[segment]);
    }

    private int segmentAt(double station) {
        return Math.max(0, Math.min(segments() - 1, (int) station));
    }

    private Vec3 slope(int point) {
        int before = Math.max(point - 1, 0);
        int after = Math.min(point + 1, segments());
        return points.get(after).minus(points.get(before)).times(1.0 / (after - before));
    }

    /** A cable folded flat, or points that rounding has merged, must still give a frame. */
    private static Vec3 firstWithLength(Vec3 wanted, Vec3 otherwise) {
        return wanted.dot(wanted) > 1e-24 ? wanted.unit() : otherwise;
    }
}
