package dev.pliant.cable;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A line through points, addressed by the distance along it. */
final class Polyline {
    private final List<Vec3> points = new ArrayList<>();
    private final double[] distances;

    /** Repeated points are dropped; at least two must differ. */
    Polyline(List<Vec3> given) {
        double[] all = new double[given.size()];
        for (Vec3 point : given) {
            int count = points.size();
            double leg = count == 0 ? 0 : point.distanceTo(points.get(count - 1));
            if (count == 0 || leg > 0) {
                all[count] = count == 0 ? 0 : all[count - 1] + leg;
                points.add(point);
            }
        }
        distances = Arrays.copyOf(all, points.size());
    }

    double length() {
        return distances[distances.length - 1];
    }

    private int legAt(double distance) {
        int found = Arrays.binarySearch(distances, distance);
        return Math.max(0, Math.min(distances.length - 2, found >= 0 ? found : -found - 2));
    }

    Vec3 at(double distance) {
        int leg = legAt(distance);
        return points.get(leg).plus(direction(leg).times(distance - distances[leg]));
    }

    /** The unit tangent; at a corner, the mean of its two legs'. */
    Vec3 tangent(double distance) {
        double hair = 1e-9 * length();
        Vec3 ahead = direction(legAt(distance + hair));
        Vec3 mean = direction(legAt(distance - hair)).plus(ahead);
        return mean.length() < 1e-6 ? ahead : mean.unit();
    }

    private Vec3 direction(int leg) {
        return points.get(leg + 1).minus(points.get(leg)).unit();
    }

    /** The points that cut it into so many equal pieces. */
    List<Vec3> sample(int pieces) {
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> at(length() * i / pieces))
                .toList();
    }
}
