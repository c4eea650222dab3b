package dev.pliant.examples;

import dev.pliant.material.TubeLimits;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.CableSpec;
import dev.pliant.world.World;
import java.util.ArrayList;
import java.util.List;

/** Finds light cables that are out of shape: a kinematic one off its length, or a ChainTube beyond its limits. */
final class LimitWatch {
    /** The share of its length by which a segment may be off, while a leash gives to a part that has been thrown. */
    private static final double LENGTH_TOLERANCE = 0.01;

    /** In radians: a degree. */
    private static final double ANGLE_TOLERANCE = Math.PI / 180;

    private LimitWatch() {}

    static List<String> faults(World world) {
        List<String> faults = new ArrayList<>();
        for (CableSpec cable : world.scene().cables()) {
            if (cable.model().light()) {
                check(cable, world.cable(cable.id()).points(), faults);
            }
        }
        return faults;
    }

    private static void check(CableSpec cable, List<Vec3> points, List<String> faults) {
        TubeLimits limits =
                cable.model().kind() == CableModel.Kind.CHAINTUBE ? cable.limits() : new TubeLimits(0, Math.PI, 0);
        Vec3 before = points.get(1).minus(points.get(0));
        for (int i = 0; i < cable.segments(); i++) {
            Vec3 segment = points.get(i + 1).minus(points.get(i));
            double strain = segment.length() * cable.segments() / cable.length() - 1;
            double angle = Math.atan2(before.cross(segment).length(), before.dot(segment));
            if (!(Math.abs(strain) <= limits.stretch() + LENGTH_TOLERANCE
                    && angle <= limits.jointAngle() + ANGLE_TOLERANCE)) {
                faults.add("segment %d of %s is stretched by %.3f and bent by %.1f degrees"
                        .formatted(i, cable.id(), strain, Math.toDegrees(angle)));
                return;
            }
            before = segment;
        }
    }
}
