package dev.pliant.fitting;

import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.math.Vec3;

/** What a closed fastener holds its piece with. */
public interface Catch extends EnergyTerm {
    /** Whether the piece has been dragged out. */
    boolean torn();

    /** The force that the piece exerts on its carrier. */
    Vec3 force();
}
