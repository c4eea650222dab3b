package dev.pliant.world;

import dev.pliant.contact.Collider;
import dev.pliant.contact.Overlap;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Look;
import dev.pliant.scene.Scene;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Words the rules that a world breaks. */
final class Findings {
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

    static Finding fallen(Collider collider, Falls falls, Rig rig, Scene scene) {
        String body = rig.idOf(collider);
        String message = label(scene, body) + " has fallen off the scene.";
        return new Finding("fallen", body, collider.centre(new Vec()).copy(), falls.depth(collider), 0, message);
    }

    private static String label(Scene scene, String id) {
        Map<String, Look> looks = new HashMap<>();
        scene.parts().forEach(part -> looks.put(part.id(), part.look()));
        scene.cables().forEach(cable -> looks.put(cable.id(), cable.look()));
        return Rig.named(looks, "body", id).label();
    }
}
