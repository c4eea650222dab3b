package dev.pliant.light;

import java.util.List;

/** What a ChainTube's move need not mend, if it was broken before; it must still get no worse. */
enum Leniency {
    NONE,

    /** Being in a wall, as where the tube is pinched. */
    WALLS,

    WALLS_AND_ANGLES;

    /** From the strictest. */
    static final List<Leniency> LADDER = List.of(values());
}
