package dev.pliant.formats;

import dev.pliant.cable.Layout;
import dev.pliant.formats.KblUnits.Kind;
import dev.pliant.material.CableMaterial;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads where the nodes and segments of a KBL file lie. */
final class KblGeometry {
    /** In m: the shortest cable of a scene, with room for rounding. */
    static final double SHORTEST = 0.0011;

    /** CAD systems write degrees up to 7 or so. These bound the work that a segment can ask for. */
    private static final int MOST_DEGREE = 15;

    private static final int MOST_CURVES = 200;
    private static final int MOST_CONTROL_POINTS = 5_000;

    /** In m. Unclamped control points lie far from their curve; beyond this, rounding would show in the curve. */
    private static final double FARTHEST_CONTROL_POINT = 1e9;

    /** A segment is usually about this many times as long as the distance between its nodes, and never shorter. */
    private static final double DETOUR = 1.5;

    /** A stated length within this share of the curve's is the curve's, as two programs have measured it. */
    private static final double SAME_LENGTH = 5e-4;

    /** A line that is brought to another length is laid out in this many pieces. */
    private static final int PIECES = 96;

    private final KblFile file;
    private final KblUnits units;
    private final double scale;

    KblGeometry(KblFile file, KblUnits units, List<KblElement> segments) {
        this.file = file;
        this.units = units;
        scale = scaleOf(segments);
    }

    /** One unit of the coordinates, in m. */
    double scale() {
        return scale;
    }

    /** Coordinates name no unit. They are millimetres, unless the unit of the segments' lengths fits them better. */
    private double scaleOf(List<KblElement> segments) {
        double usual = LengthUnit.MILLIMETRE.metres();
        double other = usual;
        double lengths = 0;
        double spans = 0;
        for (KblElement segment : segments) {
            Optional<KblElement> length = lengthOf(segment);
            if (length.isPresent()) {
                other = units.scale(length.get(), Kind.LENGTH);
                lengths += statedLength(segment).orElseThrow();
                spans += nodePoint(node(segment, "Start_node")).distanceTo(nodePoint(node(segment, "End_node")));
            }
        }
        double fitting = lengths / (DETOUR * spans);
        return Math.abs(Math.log(fitting / other)) < Math.abs(Math.log(fitting / usual)) ? other : usual;
    }

    KblElement node(KblElement segment, String tag) {
        return file.target(segment.get(tag), "Node");
    }

    Vec3 position(KblElement node) {
        Vec3 position = nodePoint(node).times(scale);
        if (position.length() > Limits.REACH / 2) {
            throw node.error("this node is " + Wording.number(position.length()) + " m from the origin; the limit is "
                    + Wording.number(Limits.REACH / 2) + " m");
        }
        return position;
    }

    private Vec3 nodePoint(KblElement node) {
        return point(file.target(node.get("Cartesian_point"), "Cartesian_point"));
    }

    private static Vec3 point(KblElement point) {
        List<KblElement> values = point.all("Coordinates");
        if (values.size() == 2) {
            throw point.error("this point has only 2D coordinates, as in a formboard drawing; export the harness"
                    + " from its 3D model, with x, y and z");
        }
        if (values.size() != 3) {
            throw point.error("expected three Coordinates, but found " + values.size());
        }
        return new Vec3(
                values.get(0).number(), values.get(1).number(), values.get(2).number());
    }

    /** The length that the segment is made to, or else the one that it has in the model. */
    Optional<Double> statedLength(KblElement segment) {
        return lengthOf(segment).flatMap(length -> units.read(segment, length.tag, Kind.LENGTH));
    }

    private Optional<KblElement> lengthOf(KblElement segment) {
        for (String tag : List.of("Physical_length", "Virtual_length")) {
            Optional<Double> length = units.read(segment, tag, Kind.LENGTH);
            if (length.isPresent()) {
                if (length.get() > Limits.REACH / 2) {
                    throw segment.get(tag).error("expected at most " + Wording.number(Limits.REACH / 2) + " m");
                }
                return segment.find(tag);
            }
        }
        return Optional.empty();
    }

    /** The line that a segment's curves give between these points; empty if it has none that do. */
    Optional<Curve> drawn(KblElement segment, Vec3 start, Vec3 end) {
        List<Spline> splines = new ArrayList<>();
        int points = 0;
        for (KblElement curve : segment.all("Center_curve")) {
            Spline spline = spline(curve);
            splines.add(spline);
            points += spline.controlPoints().size();
            if (splines.size() > MOST_CURVES || points > MOST_CONTROL_POINTS) {
                throw curve.error("a segment may have " + MOST_CURVES + " curves with "
                        + Wording.count(MOST_CONTROL_POINTS) + " control points in all; this has more");
            }
        }
        return CentreLine.through(splines, start, end)
                .filter(line -> line.length() >= SHORTEST && line.length() < Limits.REACH / 2);
    }

    private Spline spline(KblElement curve) {
        double degree = curve.get("Degree").number();
        if (degree < 1 || degree > MOST_DEGREE || degree != Math.rint(degree)) {
            throw curve.get("Degree").error("expected a whole number from 1 to " + MOST_DEGREE);
        }
        List<Vec3> points = new ArrayList<>();
        for (KblElement point : file.targets(curve, "Control_points", MOST_CONTROL_POINTS, "Cartesian_point")) {
            Vec3 position = point(point).times(scale);
            if (position.length() > FARTHEST_CONTROL_POINT) {
                throw point.error("this control point is too far out to be part of a harness");
            }
            points.add(position);
        }
        if (points.size() < 2) {
            throw curve.error("a curve needs two or more Control_points");
        }
        return new Spline(Math.min((int) degree, points.size() - 1), points);
    }

    static boolean fits(Curve line, double length) {
        return Math.abs(line.length() - length) <= SAME_LENGTH * length;
    }

    /** The line between the same ends with slack added or corners cut, as a scene's cable of this length would lie. */
    static Curve withLength(Curve line, double length, CableMaterial material) {
        return new Curve(nodesOf(line, length, PIECES, material));
    }

    /** Where the nodes of a cable on this path start. */
    static List<Vec3> nodesOf(Curve path, double length, int segments, CableMaterial material) {
        CableSpec cable = new CableSpec(
                "",
                material,
                path.points(),
                length,
                segments,
                CableSpec.RestShape.PATH,
                0,
                false,
                List.of(),
                List.of(),
                Look.plain(""));
        return Layout.of(cable, List.of(), Vec3.Z.times(-1), nodes -> 0).nodes();
    }
}
