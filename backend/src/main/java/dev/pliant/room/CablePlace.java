package dev.pliant.room;

import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Scene;

/** A point that a client has named, checked to lie {@code at} metres along a cable of the scene. */
record CablePlace(CableSpec cable, double at) {
    /** The share of a cable's length by which a client may miss its end, since clients round. */
    private static final double END_SLACK = 1e-3;

    /** {@code done} is what is to happen there, for the refusal: "grabbed". */
    static CablePlace in(Scene scene, String id, double at, String done) throws Refused {
        CableSpec cable = scene.cables().stream()
                .filter(one -> one.id().equals(id))
                .findAny()
                .orElseThrow(() -> Refused.invalid("The scene has no cable \"" + id + "\"."));
        double length = cable.length();
        if (Double.isNaN(at) || Math.abs(at / length - 0.5) > 0.5 + END_SLACK) {
            throw Refused.invalid("Cable \"" + id + "\" can be " + done + " from 0 to " + length + " m along it.");
        }
        return new CablePlace(cable, Math.max(0, Math.min(length, at)));
    }
}
