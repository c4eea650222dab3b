package dev.pliant.scene;

import dev.pliant.math.Vec3;
import java.util.List;

/**
 * A tie that bundles cables from the start.
 *
 * @param cables two or more ids; each is tied where it passes nearest to {@code position}
 */
public record TieSpec(String id, Vec3 position, List<String> cables, Look look) {
    public TieSpec {
        cables = List.copyOf(cables);
    }
}
