package dev.pliant.client;

import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * A cable at one moment. A place on it is a {@code station}, which is 0 at the first point, 1 at the second, and so on;
 * {@link Ring} gives the smooth curve between the points.
 */
final class CableShape {
    /** The x, y and z of each point, and of each segment's normal, in turn. */
    private final double[] points;

    private final double[] normals;
    private final double[] tensions;
    private final double[] curvatures;

    private CableShape(double[] points, double[] normals, double[] tensions, double[] curvatures) {
        this.points = points;
        this.normals = normals;
        this.tensions = tensions;
        this.curvatures = curvatures;
    }

    /** A shape of which no loads are known; it has one normal for each segment. */
    static CableShape unloaded(List<Vec3> points, List<Vec3> normals) {
        return unloaded(flattened(points), flattened(normals));
    }

    /** The same from x, y and z in turn. It keeps the arrays, which must not change any more. */
    static CableShape unloaded(double[] points, double[] normals) {
        return new CableShape(points, normals, new double[points.length / 3], new double[points.length / 3]);
    }

    static CableShape of(Snapshot.Cable cable) {
        CableShape shape = unloaded(vectors(cable.points()), vectors(cable.normals()));
        for (int i = 0; i <= shape.segments(); i++) {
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

    private static double[] flattened(List<Vec3> vectors) {
        double[] values = new double[3 * vectors.size()];
        for (int i = 0; i < vectors.size(); i++) {
            vectors.get(i).store(values, 3 * i);
        }
        return values;
    }

    /** The shape that lies {@code share} of the way to a later one. */
    CableShape toward(CableShape later, double share) {
        return new CableShape(
                blend(points, later.points, share),
                blend(normals, later.normals, share),
                blend(tensions, later.tensions, share),
                blend(curvatures, later.curvatures, share));
    }

    private static double[] blend(double[] from, double[] to, double share) {
        double[] blended = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            blended[i] = from[i] + share * (to[i] - from[i]);
        }
        return blended;
    }

    int segments() {
        return points.length / 3 - 1;
    }

    /** A new list each time. */
    List<Vec3> points() {
        return listed(points);
    }

    /** A new list each time, with one for each segment. */
    List<Vec3> normals() {
        return listed(normals);
    }

    private static List<Vec3> listed(double[] values) {
        List<Vec3> list = new ArrayList<>(values.length / 3);
        for (int at = 0; at < values.length; at += 3) {
            list.add(Vec3.at(values, at));
        }
        return list;
    }

    /** Another shape of the same cable, which keeps these tensions and curvatures. */
    CableShape movedTo(List<Vec3> otherPoints, List<Vec3> otherNormals) {
        return new CableShape(flattened(otherPoints), flattened(otherNormals), tensions, curvatures);
    }

    void loadPoint(int point, Vec into) {
        into.load(points, 3 * point);
    }

    /** After blending, it need be neither of length one nor quite across its segment. */
    void loadNormal(int segment, Vec into) {
        into.load(normals, 3 * segment);
    }

    Vec3 position(double station) {
        return new Ring().moveTo(this, station).centre.copy();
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

    int segmentAt(double station) {
        return Math.max(0, Math.min(segments() - 1, (int) station));
    }
}
