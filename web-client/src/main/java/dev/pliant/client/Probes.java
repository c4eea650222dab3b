package dev.pliant.client;

import dev.pliant.geometry.WeldedMesh;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Chooses a few points that stand for a part's outside when it is moved toward others. */
final class Probes {
    /** They lie this far within, in m, since the room lets parts that rest on each other overlap by nearly as much. */
    private static final double INSET = 4e-4;

    /** Of a finer mesh only about so many corners are tried, so that the first grab takes no time. */
    private static final int MOST_CORNERS = 20_000;

    private Probes() {}

    /** The vertices that lie furthest toward the corners, edges and faces of a cube. */
    static List<Vec3> of(WeldedMesh mesh, Vec3 centre) {
        List<Vec3> probes = new ArrayList<>();
        for (int way = 0; way < 27; way++) {
            int x = way % 3 - 1;
            int y = way / 3 % 3 - 1;
            int z = way / 9 - 1;
            Vec3 outward = furthest(mesh, new Vec().set(x, y, z)).minus(centre);
            Vec3 inset = new Vec3(INSET, INSET, INSET);
            Vec3 probe = centre.plus(outward).minus(outward.min(inset).max(inset.times(-1)));
            if (!probes.contains(probe)) {
                probes.add(probe);
            }
        }
        return probes;
    }

    private static Vec3 furthest(WeldedMesh mesh, Vec direction) {
        Vec point = new Vec();
        Vec best = new Vec();
        double reach = Double.NEGATIVE_INFINITY;
        int corners = 3 * mesh.triangleCount();
        for (int corner = 0; corner < corners; corner += 1 + corners / MOST_CORNERS) {
            if (mesh.position(mesh.vertex(corner / 3, corner % 3), point).dot(direction) > reach) {
                reach = best.set(point).dot(direction);
            }
        }
        return best.copy();
    }
}
