package dev.pliant.cable;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.HoldSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A cable's starting shape: its path, drawn to the positions of its holds, and brought to its length by bows of slack or
 * by cutting corners.
 */
public final class Layout {
    /** The curve is worked on at this many points a segment. */
    private static final int DETAIL = 4;

    /** A length within this share of the path's is taken as the path's. */
    private static final double SAME_LENGTH = 1e-7;

    /** The numbers of bows that slack is tried in; more bows stay closer to the path. */
    private static final int[] BOWS = {1, 2, 4, 8, 16};

    /** The directions that slack is tried in, in degrees about the path from straight down. */
    private static final int[] DIRECTIONS = {0, 90, -90, 180, 45, -45, 135, -135};

    private final Polyline curve;
    private final double length;
    private final int segments;

    private Layout(Polyline curve, CableSpec spec) {
        this.curve = curve;
        length = spec.length();
        segments = spec.segments();
    }

    /**
     * Lays a cable out.
     *
     * @param joints how many metres along it it is joined to other cables; there it stays on its path
     * @param down the direction in which slack would rather hang
     * @param clashes counts where a line of nodes runs into something; slack goes where that is least
     */
    public static Layout of(CableSpec spec, List<Double> joints, Vec3 down, Function<List<Vec3>, Integer> clashes) {
        Polyline path = new Polyline(spec.path());
        TreeMap<Double, Vec3> shifts = new TreeMap<>();
        for (HoldSpec hold : spec.holds()) {
            if (hold.position() != null) {
                double share = hold.at() / spec.length();
                shifts.put(share, hold.position().minus(path.at(share * path.length())));
            }
        }
        if (shifts.isEmpty() && Math.abs(spec.length() / path.length() - 1) < SAME_LENGTH) {
            return new Layout(path, spec);
        }
        joints.forEach(at -> shifts.putIfAbsent(at / spec.length(), Vec3.ZERO));
        // Slack is laid between the ends and the holds that say where they are; the other holds follow it.
        spec.holds().stream()
                .map(hold -> hold.at() / spec.length())
                .filter(share -> share == 0 || share == 1)
                .forEach(share -> shifts.putIfAbsent(share, Vec3.ZERO));
        shifts.putIfAbsent(
                0.0, shifts.isEmpty() ? Vec3.ZERO : shifts.firstEntry().getValue());
        shifts.putIfAbsent(1.0, shifts.lastEntry().getValue());
        List<Vec3> points = new ArrayList<>();
        List<Double> stops = List.copyOf(shifts.keySet());
        List<Vec3> moves = List.copyOf(shifts.values());
        for (int stop = 1; stop < stops.size(); stop++) {
            double from = stops.get(stop - 1);
            double share = stops.get(stop) - from;
            int pieces = DETAIL * (int) Math.max(2, Math.ceil(share * spec.segments()));
            List<Vec3> span = new ArrayList<>();
            for (int i = 0; i <= pieces; i++) {
                double along = (double) i / pieces;
                Vec3 onPath = path.at((from + along * share) * path.length());
                span.add(onPath.plus(moves.get(stop - 1).toward(moves.get(stop), along)));
            }
            points.addAll(fit(span, share * spec.length(), down, clashes));
        }
        return new Layout(new Polyline(points), spec);
    }

    private static List<Vec3> fit(List<Vec3> span, double length, Vec3 down, Function<List<Vec3>, Integer> clashes) {
        if (CableSpec.lengthOf(span) > length * (1 - SAME_LENGTH)) {
            Vec3 chord = span.get(span.size() - 1).minus(span.get(0));
            IntFunction<Vec3> straight = i -> span.get(0).plus(chord.times(i / (span.size() - 1.0)));
            return shapeOfLength(
                    length, 1, 0, amount -> bend(span, i -> straight.apply(i).minus(span.get(i)), amount));
        }
        List<Vec3> best = span;
        int fewest = Integer.MAX_VALUE;
        for (int bows : BOWS) {
            for (int degrees : DIRECTIONS) {
                if (fewest > 0 && (bows == 1 || span.size() >= 6 * DETAIL * bows)) {
                    List<Vec3> offsets = bows(span, down, degrees, bows);
                    List<Vec3> tried = shapeOfLength(length, 0, length, amount -> bend(span, offsets::get, amount));
                    int count = clashes.apply(new Polyline(tried).sample(span.size() / DETAIL));
                    best = count < fewest ? tried : best;
                    fewest = Math.min(fewest, count);
                }
            }
        }
        return best;
    }

    /** Offsets of size up to 1 across the span, which leave its ends and their tangents alone. */
    private static List<Vec3> bows(List<Vec3> span, Vec3 down, int degrees, int bows) {
        Vec3 chord = span.get(span.size() - 1).minus(span.get(0));
        Vec3 axis = chord.length() > 0 ? chord.unit() : down.perpendicular();
        Vec3 across = down.minus(axis.times(down.dot(axis)));
        Vec3 direction = Quat.ofRotationVector(axis.times(Math.toRadians(degrees)))
                .rotate(across.length() > 0.1 ? across.unit() : axis.perpendicular());
        // Where the ends are close together the bow also opens out, into a drop, or its two legs would lie in each
        // other.
        double opening = Math.max(0, 1 - 4 * chord.length() / Math.max(CableSpec.lengthOf(span), 1e-9)) / 4;
        List<Vec3> offsets = new ArrayList<>();
        for (int i = 0; i < span.size(); i++) {
            double angle = Math.PI * bows * i / (span.size() - 1);
            double height = StrictMath.sin(angle) * StrictMath.sin(angle);
            offsets.add(direction
                    .minus(axis.times(opening * StrictMath.sin(2 * angle)))
                    .times(height));
        }
        return offsets;
    }

    private static List<Vec3> bend(List<Vec3> span, IntFunction<Vec3> offset, double amount) {
        return IntStream.range(0, span.size())
                .mapToObj(i -> span.get(i).plus(offset.apply(i).times(amount)))
                .toList();
    }

    /** Bisects for the shape of this length, between an amount that gives a shorter one and one that gives a longer. */
    private static List<Vec3> shapeOfLength(
            double length, double shorter, double longer, DoubleFunction<List<Vec3>> shape) {
        double low = shorter;
        double high = longer;
        for (int round = 0; round < 32; round++) {
            double middle = (low + high) / 2;
            if (CableSpec.lengthOf(shape.apply(middle)) < length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return shape.apply(high);
    }

    /** The unit tangent of the curve that the nodes are taken from, so many metres along the cable. */
    public Vec3 tangent(double along) {
        return curve.tangent(along / length * curve.length());
    }

    /** The nodes. Chords are shorter than the arcs that they cut off, so the inner ones are eased out to their length. */
    public List<Vec3> nodes() {
        return EqualLengths.of(curve.sample(segments), length / segments);
    }
}
