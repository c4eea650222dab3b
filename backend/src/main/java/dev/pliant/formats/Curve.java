package dev.pliant.formats;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A line through two or more points, addressed by the distance along it. */
final class Curve {
    private final List<Vec3> points;
    private final double[] distances;

    Curve(List<Vec3> points) {
        this.points = points;
        distances = new double[points.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + points.get(i).distanceTo(points.get(i - 1));
        }
    }

    List<Vec3> points() {
        return points;
    }

    double length() {
        return distances[distances.length - 1];
    }

    Vec3 at(double distance) {
        int found = Arrays.binarySearch(distances, distance);
        int leg = Math.max(0, Math.min(distances.length - 2, found >= 0 ? found : -found - 2));
        double length = distances[leg + 1] - distances[leg];
        return points.get(leg).toward(points.get(leg + 1), length == 0 ? 0 : (distance - distances[leg]) / length);
    }

    Vec3 atShare(double share) {
        return at(share * length());
    }

    /** How far along it is nearest to a point. */
    double nearest(Vec3 point) {
        double nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < distances.length; i++) {
            Vec3 from = points.get(i - 1);
            Vec3 direction = points.get(i).minus(from).unit();
            double along = Math.max(
                    0,
                    Math.min(distances[i] - distances[i - 1], point.minus(from).dot(direction)));
            double gap = from.plus(direction.times(along)).distanceTo(point);
            if (gap < least) {
                least = gap;
                nearest = distances[i - 1] + along;
            }
        }
        return nearest;
    }

    double distanceTo(Vec3 point) {
        return at(nearest(point)).distanceTo(point);
    }

    /** The piece from one distance to another, which runs backward if the second is the smaller. */
    Curve between(double from, double to) {
        List<Vec3> piece = new ArrayList<>(List.of(at(from)));
        for (int step = 0; step < distances.length; step++) {
            int i = from <= to ? step : distances.length - 1 - step;
            if (distances[i] > Math.min(from, to) && distances[i] < Math.max(from, to)) {
                piece.add(points.get(i));
            }
        }
        piece.add(at(to));
        return new Curve(piece);
    }
}
