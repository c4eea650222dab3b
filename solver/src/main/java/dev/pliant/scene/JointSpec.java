package dev.pliant.scene;

import java.util.List;

/**
 * Joins points of cables rigidly, so that direction, moment and twist carry across: a branch of a harness, a change of
 * material, or the closure of a ring. Branches keep the angles that they start with. Just two ends of cables with a
 * straight rest shape are put in line.
 *
 * @param ends two or more points, which start in one place
 */
public record JointSpec(String id, List<End> ends) {
    /** The point {@code at} metres along the cable with this id. */
    public record End(String cable, double at) {}

    public JointSpec {
        ends = List.copyOf(ends);
    }
}
