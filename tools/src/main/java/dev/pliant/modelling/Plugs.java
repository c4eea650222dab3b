package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Outline.rectangle;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.IVORY;
import static dev.pliant.modelling.Palette.ZINC;

/** A plug, and the socket that it fits. Both are drawn as when plugged in, with the plug's middle at 0 and x the way in. */
final class Plugs {
    private Plugs() {}

    /** It lies flat with its middle 8 mm up, and its cable ends at x = -26. The scene gives it its colour. */
    static Solid plug() {
        return Solid.of(
                        box(-14, 14, -13, 13, -8, 8, 2),
                        box(13, 20, -9, 9, -5, 5, 1),
                        box(-4, 13, -4, 4, 7, 10, 0),
                        lathe(6, -26, 7.5, -13).facingRight())
                .colored(IVORY);
    }

    /** For a wall at x = 23. It leaves a millimetre all round the plug's nose. */
    static Solid socket(int color) {
        Outline shroud = rectangle(-15, 15, -10, 10).rounded(3).minus(rectangle(-10, 10, -6, 6));
        return Solid.of(
                        extrude(shroud, 15, 24, 0).colored(color),
                        box(-11, 11, -7, 7, 21.5, 24, 0).colored(BLACK),
                        Solid.repeat(3, i -> box(-1, 1, -2, 2, 21, 23, 0).at(6 * i - 6, 0, 0))
                                .colored(ZINC))
                .facingRight();
    }

    /** The same, on a wall that faces the front at y = 0. */
    static Solid frontSocket(int color) {
        return socket(color).at(-23, 0, 0).turned(0, 0, 90);
    }
}
