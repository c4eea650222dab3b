package dev.pliant.protocol;

import java.util.List;

/**
 * Where in the scene the head and hands of someone in a headset are.
 *
 * @param scale metres of the scene to one of theirs: 1 at full size, more while they see it on a table top
 * @param head between the eyes; its own x is to the right, y is up and z is backward
 * @param hands those that are tracked
 */
public record Avatar(double scale, Placement head, List<Hand> hands) {
    /**
     * A tracked hand or controller.
     *
     * @param hand 0 for the left and 1 for the right, as in that hand's grips
     * @param placement the middle of the fist; its own y is toward the wrist, and z is away from the thumb
     * @param closure from 0, for open, to 1
     */
    public record Hand(int hand, Placement placement, double closure) {}
}
