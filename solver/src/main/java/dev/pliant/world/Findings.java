package dev.pliant.world;

import dev.pliant.contact.Overlap;
import dev.pliant.light.ChainTube;
import dev.pliant.light.Line;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Look;
import dev.pliant.scene.Scene;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Words the rules that a world breaks. */
final class Findings {
    /** A ChainTube's walls have the last word, and may take a segment this share beyond its limit. */
    private static final double NOTABLE_STRETCH = 0.005;

    private Findings() {}

    /** The tightest bend of a cable, if its material does not allow it. */
    static Optional<Finding> bendRadius(CableSpec cable, CableState state) {
        double limit = cable.material().minBendRadius();
        double radius = state.minBendRadius();
        if (radius >= limit) {
            return Optional.empty();
        }
        String message = String.format(
                Locale.ROOT,
                "%s is bent to a radius of %.1f mm; its limit is %.1f mm.",
                cable.look().label(),
                1000 * radius,
                1000 * limit);
        Vec3 place = state.points().get(state.bendRadii().indexOf(radius));
        return Optional.of(new Finding("bendRadius", cable.id(), place, radius, limit, message));
    }

    static Finding overlap(Overlap overlap, Rig rig, Scene scene) {
        String body = rig.idOf(overlap.first());
        String other = rig.idOf(overlap.second());
        String message = "%s has overlapped %s since the start; the overlap is tolerated until they come apart."
                .formatted(label(scene, body), body.equals(other) ? "itself" : label(scene, other));
        return new Finding("overlap", body, overlap.place(), overlap.depth(), 0, message);
    }

    /** The most stretched segment of a light cable, if what holds it is further apart than its model allows. */
    static Optional<Finding> stretch(LightCable cable) {
        Line line = cable.line();
        Vec link = new Vec();
        int worst = IntStream.range(0, line.segments())
                .boxed()
                .max(Comparator.comparingDouble(
                        segment -> line.link(segment, link).length()))
                .orElseThrow();
        double stretch = line.link(worst, link).length() / line.restLength() - 1;
        double limit = cable.model() instanceof ChainTube ? cable.spec.limits().stretch() : 0;
        if (stretch <= limit + NOTABLE_STRETCH) {
            return Optional.empty();
        }
        String message = String.format(
                Locale.ROOT,
                "%s does not reach: it is stretched by %.1f%%, and its limit is %.1f%%.",
                cable.spec.look().label(),
                100 * stretch,
                100 * limit);
        return Optional.of(
                new Finding("stretch", cable.spec.id(), line.node(worst, link).copy(), stretch, limit, message));
    }

    static Finding fallen(String body, Vec place, Falls falls, Scene scene) {
        String message = label(scene, body) + " has fallen off the scene.";
        return new Finding("fallen", body, place.copy(), falls.depth(place), 0, message);
    }

    private static String label(Scene scene, String id) {
        Map<String, Look> looks = new HashMap<>();
        scene.parts().forEach(part -> looks.put(part.id(), part.look()));
        scene.cables().forEach(cable -> looks.put(cable.id(), cable.look()));
        return Rig.named(looks, "body", id).label();
    }
}
