package dev.pliant.client;

import dev.pliant.material.TubeLimits;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.Load;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a scene says of how its cables behave and are held, as far as prediction needs it.
 *
 * @param gravity in m/s²
 * @param carriers by the id of a hold, a clip or a connector, that of the part that it sits on
 */
record Rigging(Vec3 gravity, Map<String, Build> cables, Map<String, String> carriers) {

    /** How one cable is made, in the units of the scene format. */
    record Build(
            CableModel model,
            TubeLimits limits,
            double bendingStiffness,
            double massPerLength,
            List<Load> loads,
            List<Hold> holds) {

        /** By what share it can grow longer. A rod's stretch is too slight to count on. */
        double stretch() {
            return model.kind() == CableModel.Kind.CHAINTUBE ? limits.stretch() : 0;
        }
    }

    /**
     * A hold, or a joint with other cables, which counts as a clamp.
     *
     * @param at metres along the cable at rest
     * @param part the one that carries it; empty if none does
     */
    record Hold(double at, boolean clamp, String part) {}

    /** Tells the cables which of them are light. */
    void mark(Bodies bodies) {
        bodies.cables().stream().filter(cable -> of(cable.id()).model.light()).forEach(Cable::markLight);
    }

    Build of(String cable) {
        return Objects.requireNonNull(cables.get(cable), cable);
    }

    /** The id of the part that a hold or a fastener sits on; empty if there is none. */
    String carrierOf(String id) {
        return carriers.getOrDefault(id, "");
    }

    /** How many holds a part carries, of all cables. */
    int holdsOn(String part) {
        int count = 0;
        for (Build build : cables.values()) {
            for (Hold hold : build.holds) {
                count += hold.part.equals(part) ? 1 : 0;
            }
        }
        return count;
    }
}
