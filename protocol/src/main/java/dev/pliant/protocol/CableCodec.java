package dev.pliant.protocol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Packs a cable into about seven bytes a point, by sending only how each point differs from its neighbours. */
final class CableCodec {
    private CableCodec() {}

    static void write(WireWriter out, Snapshot.Cable cable) {
        int count = cable.points().size();
        if (count < 2
                || cable.normals().size() != count - 1
                || cable.tensions().size() != count
                || cable.bendRadii().size() != count) {
            throw new IllegalArgumentException("The lists of cable " + cable.id() + " do not fit each other.");
        }
        out.text(cable.id()).integer(count);
        writeNormals(out, writePoints(out, cable.points()), cable.normals());
        writeLevels(out, cable.tensions(), tension -> tension);
        writeLevels(out, cable.bendRadii(), radius -> 1 / radius);
        out.float32(cable.minBendRadius()).float32(cable.maxTension()).float32(cable.twist());
    }

    static Snapshot.Cable read(WireReader in) {
        String id = in.text();
        int count = in.count();
        if (count < 2) {
            throw in.malformed("a cable has fewer than two points");
        }
        List<Point> points = readPoints(in, count);
        return new Snapshot.Cable(
                id,
                points,
                readNormals(in, points),
                readLevels(in, count, tension -> tension),
                readLevels(in, count, curvature -> 1 / curvature),
                in.float32(),
                in.float32(),
                in.float32());
    }

    /** Returns the points as the reader will have them. */
    private static List<Point> writePoints(WireWriter out, List<Point> points) {
        List<Point> rounded = new ArrayList<>();
        Line line = new Line();
        for (Point point : points) {
            long x = Scales.toGrid(point.x()) - line.expected(0);
            long y = Scales.toGrid(point.y()) - line.expected(1);
            long z = Scales.toGrid(point.z()) - line.expected(2);
            out.integer(x).integer(y).integer(z);
            rounded.add(line.extend(x, y, z));
        }
        return rounded;
    }

    private static List<Point> readPoints(WireReader in, int count) {
        List<Point> points = new ArrayList<>();
        Line line = new Line();
        for (int i = 0; i < count; i++) {
            points.add(line.extend(in.integer(), in.integer(), in.integer()));
        }
        return Collections.unmodifiableList(points);
    }

    private static void writeNormals(WireWriter out, List<Point> points, List<Point> normals) {
        Point first = normals.get(0);
        out.vector32(first);
        Point hint = new Point((float) first.x(), (float) first.y(), (float) first.z());
        CarriedFrame frame = new CarriedFrame(points.get(0), points.get(1), hint);
        for (int i = 1; i < normals.size(); i++) {
            frame.advance(points.get(i), points.get(i + 1));
            long steps = frame.stepsTo(normals.get(i));
            out.integer(steps);
            frame.turn(steps);
        }
    }

    private static List<Point> readNormals(WireReader in, List<Point> points) {
        List<Point> normals = new ArrayList<>();
        CarriedFrame frame = new CarriedFrame(points.get(0), points.get(1), in.vector32());
        normals.add(frame.turn(0));
        for (int i = 1; i < points.size() - 1; i++) {
            frame.advance(points.get(i), points.get(i + 1));
            normals.add(frame.turn(in.integer()));
        }
        return Collections.unmodifiableList(normals);
    }

    private static void writeLevels(WireWriter out, List<Double> values, DoubleUnaryOperator toWire) {
        long last = 0;
        for (double value : values) {
            long level = Scales.toLevel(toWire.applyAsDouble(value));
            out.integer(level - last);
            last = level;
        }
    }

    private static List<Double> readLevels(WireReader in, int count, DoubleUnaryOperator fromWire) {
        List<Double> values = new ArrayList<>();
        long level = 0;
        for (int i = 0; i < count; i++) {
            level += in.integer();
            values.add(fromWire.applyAsDouble(Scales.fromLevel(level)));
        }
        return Collections.unmodifiableList(values);
    }

    /** A polyline on the grid that expects each next point straight ahead. */
    private static final class Line {
        private final long[] last = new long[3];
        private final long[] stride = new long[3];
        private boolean started;

        long expected(int axis) {
            return last[axis] + stride[axis];
        }

        /** Adds the point that lies this far from the expected one. */
        Point extend(long x, long y, long z) {
            Point point = new Point(extendAlong(0, x), extendAlong(1, y), extendAlong(2, z));
            started = true;
            return point;
        }

        private double extendAlong(int axis, long offset) {
            last[axis] = expected(axis) + offset;
            stride[axis] += started ? offset : 0;
            return Scales.fromGrid(last[axis]);
        }
    }
}
