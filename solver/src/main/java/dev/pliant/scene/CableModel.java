package dev.pliant.scene;

/**
 * How a cable is simulated.
 *
 * @param gravity whether it has weight; a rod always has
 * @param contact whether it touches anything; a rod always does, and a kinematic cable never
 */
public record CableModel(Kind kind, boolean gravity, boolean contact) {
    public static final CableModel ROD = new CableModel(Kind.ROD, true, true);

    /** A rod obeys the equations of motion. The other two are the light models, which only give a shape. */
    public enum Kind {
        ROD,
        KINEMATIC,
        CHAINTUBE
    }

    public boolean light() {
        return kind != Kind.ROD;
    }
}
