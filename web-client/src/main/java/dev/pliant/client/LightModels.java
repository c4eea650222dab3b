package dev.pliant.client;

import dev.pliant.light.ChainTube;
import dev.pliant.light.Kinematic;
import dev.pliant.light.LightModel;
import dev.pliant.light.Line;
import dev.pliant.light.Obstacle;
import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableModel;
import java.util.List;

/** Makes the light model that moves a cable in the browser. */
final class LightModels {
    /** A rod's stand-in may stretch by this share more than the rod does: the protocol's grid on a short segment. */
    private static final double STRETCH = 5e-3;

    /** It bends no tighter than the rod does now, or than this share of the length that the rod's weight bends. */
    private static final double SAGGING = 0.3;

    /** In radians a joint: at least this, so that a stiff rod can be bent at all, and at most a right angle. */
    private static final double LEAST_ANGLE = 0.05;

    private static final double MOST_ANGLE = Math.PI / 2;

    /** A hand can bend the stretch between itself and a hold through this angle, in radians, however stiff the rod. */
    private static final double FORCED_BEND = 2 * Math.PI;

    /** In radians a joint: the most that the room's fingers twist a rod. */
    private static final double TWIST = 0.7;

    private LightModels() {}

    /** The model of a light cable, going on from the line's shape. {@code radius} is half the section's thickness. */
    static LightModel of(
            Rigging.Build build, Line line, Section section, double radius, Vec3 gravity, List<Obstacle> obstacles) {
        Vec3 felt = build.model().gravity() ? gravity : Vec3.ZERO;
        if (build.model().kind() == CableModel.Kind.CHAINTUBE) {
            return new ChainTube(line, build.limits(), radius, section, felt, obstacles);
        }
        return Kinematic.loaded(
                line,
                build.bendingStiffness(),
                build.massPerLength(),
                build.loads(),
                felt,
                build.limits().jointTwist());
    }

    /**
     * A weightless ChainTube that a rod's present shape is within the limits of, so that it changes only where a hand
     * makes it. {@code span} is the fewest segments between something that moves and the next thing that holds.
     */
    static LightModel standIn(
            Rigging.Build rod, Line line, double radius, Vec3 gravity, int span, List<Obstacle> obstacles) {
        Vec link = new Vec();
        Vec last = new Vec();
        double strain = 0;
        double straightest = 1;
        for (int segment = 0; segment < line.segments(); segment++) {
            strain = Math.max(strain, Math.abs(line.link(segment, link).normalize() / line.restLength() - 1));
            straightest = segment == 0 ? 1 : Math.min(straightest, link.dot(last));
            last.set(link);
        }
        double bentByWeight = Math.pow(rod.massPerLength() * gravity.length() / rod.bendingStiffness(), 1.0 / 3);
        double natural = Math.max(line.restLength() * bentByWeight / SAGGING, FORCED_BEND / span);
        double angle =
                Math.max(Math.acos(Math.max(-1, straightest)), Math.max(LEAST_ANGLE, Math.min(MOST_ANGLE, natural)));
        TubeLimits limits = new TubeLimits(Math.min(0.9, strain + STRETCH), angle, TWIST);
        Rigging.Build tube = new Rigging.Build(
                new CableModel(CableModel.Kind.CHAINTUBE, false, true), limits, 0, 0, List.of(), List.of());
        return of(tube, line, Section.ROUND, radius, gravity, obstacles);
    }
}
