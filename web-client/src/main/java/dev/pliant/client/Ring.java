package dev.pliant.client;

import dev.pliant.math.Vec;

/**
 * A cross-section that slides along a cable: its centre and its three axes. This is ChainTube's surface (Schoor and
 * others 2007, section 4.2), with more rings between the paper's. Moving it allocates nothing.
 *
 * <p>At a point of the cable the ring lies on the bisector of the two segments, whatever their lengths. Between points it
 * follows the cubic that leaves and arrives along those tangents. Its normal is the segment's own, tilted along with the
 * tangent by the least rotation, so that bending adds no twist; what the material is twisted by from one segment's middle
 * to the next is then spread over that way as a turn.
 */
final class Ring {
    /** A vector whose squared length is under this has no direction: the cable is folded flat, or its points have merged. */
    private static final double NOTHING = 1e-24;

    final Vec centre = new Vec();
    final Vec tangent = new Vec();
    final Vec normal = new Vec();
    final Vec binormal = new Vec();

    private final Segment here = new Segment();
    private final Segment neighbour = new Segment();
    private final Vec startTangent = new Vec();
    private final Vec endTangent = new Vec();
    private final Vec theirs = new Vec();

    /** The tangent of a quarter of the twist from this segment to the one before, and to the one after. */
    private double startTwist;

    private double endTwist;

    private static final class Segment {
        final Vec start = new Vec();
        final Vec end = new Vec();
        final Vec direction = new Vec();
        final Vec normal = new Vec();
        double length;

        void load(CableShape shape, int segment) {
            shape.loadPoint(segment, start);
            shape.loadPoint(segment + 1, end);
            length = direction.difference(end, start).length();
            if (!madeUnit(direction)) {
                direction.set(1, 0, 0);
            }
            shape.loadNormal(segment, normal);
            makeAcross(normal, direction);
        }

        /** The normal, turned by the least rotation that takes the segment's direction to {@code tangent}. */
        void tiltNormal(Vec tangent, Vec tilted) {
            double lean = normal.dot(tangent) / Math.max(1 + direction.dot(tangent), NOTHING);
            makeAcross(tilted.set(normal).add(direction, -lean).add(tangent, -lean), tangent);
        }
    }

    /** Goes to a station of a shape. */
    Ring moveTo(CableShape shape, double station) {
        int segment = shape.segmentAt(station);
        enter(shape, segment);
        slide(station - segment);
        return this;
    }

    /** Prepares to slide along a segment. */
    void enter(CableShape shape, int segment) {
        here.load(shape, segment);
        startTwist = meet(shape, segment - 1, startTangent);
        endTwist = meet(shape, segment + 1, endTangent);
    }

    /** Goes to the share {@code t} of the way along the segment entered. */
    void slide(double t) {
        double rest = 1 - t;
        centre.difference(here.end, here.start)
                .scale(t * t * (3 - 2 * t))
                .add(here.start)
                .add(startTangent, here.length * t * rest * rest)
                .add(endTangent, -here.length * t * t * rest);
        tangent.set(here.direction)
                .scale(6 * t * rest)
                .add(startTangent, rest * (1 - 3 * t))
                .add(endTangent, t * (3 * t - 2));
        if (!madeUnit(tangent)) {
            tangent.set(here.direction);
        }
        here.tiltNormal(tangent, normal);
        binormal.cross(tangent, normal);
        // From the tangent of half an angle, its sine and cosine need no trigonometry, which WebAssembly lacks.
        double half = t < 0.5 ? (1 - 2 * t) * startTwist : (2 * t - 1) * endTwist;
        double scale = 1 / (1 + half * half);
        normal.scale((1 - half * half) * scale).add(binormal, 2 * half * scale);
        binormal.cross(tangent, normal);
    }

    /** Finds the tangent where this segment meets another, and returns the tangent of a quarter of the twist to it. */
    private double meet(CableShape shape, int other, Vec bisector) {
        if (other < 0 || other == shape.segments()) {
            bisector.set(here.direction);
            return 0;
        }
        neighbour.load(shape, other);
        if (!madeUnit(bisector.set(here.direction).add(neighbour.direction))) {
            bisector.set(here.direction);
            return 0;
        }
        here.tiltNormal(bisector, normal);
        neighbour.tiltNormal(bisector, theirs);
        double sine = binormal.cross(normal, theirs).dot(bisector);
        double halfSine = Math.sqrt(normal.distanceSquared(theirs)) / 2;
        double quarter = halfSine / (1 + theirs.add(normal).length() / 2);
        return sine < 0 ? -quarter : quarter;
    }

    private static void makeAcross(Vec vector, Vec unit) {
        if (!madeUnit(vector.reject(unit))) {
            boolean alongX = Math.abs(unit.x) > 0.5;
            vector.set(alongX ? 0 : 1, alongX ? 1 : 0, 0).reject(unit).normalize();
        }
    }

    private static boolean madeUnit(Vec vector) {
        double squared = vector.dot(vector);
        if (squared > NOTHING) {
            vector.scale(1 / Math.sqrt(squared));
        }
        return squared > NOTHING;
    }
}
