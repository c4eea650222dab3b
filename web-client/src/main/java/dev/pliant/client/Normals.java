package dev.pliant.client;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Takes a cable's normals along when its points are moved. */
final class Normals {
    private Normals() {}

    /** Each segment's normal, taken by the shortest turn from that segment of some points to that of others. */
    static List<Vec3> carried(List<Vec3> normals, List<Vec3> from, List<Vec3> to) {
        List<Vec3> carried = new ArrayList<>(normals.size());
        for (int segment = 0; segment < normals.size(); segment++) {
            carried.add(Quat.between(direction(from, segment), direction(to, segment))
                    .rotate(normals.get(segment)));
        }
        return carried;
    }

    static Vec3 direction(List<Vec3> points, int segment) {
        return points.get(segment + 1).minus(points.get(segment)).unit();
    }
}
