package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Outline.polygon;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.BLUE;
import static dev.pliant.modelling.Palette.CABINET;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREEN;
import static dev.pliant.modelling.Palette.GREY;
import static dev.pliant.modelling.Palette.IRON;
import static dev.pliant.modelling.Palette.MINT;
import static dev.pliant.modelling.Palette.ORANGE;
import static dev.pliant.modelling.Palette.RED;
import static dev.pliant.modelling.Palette.TEAL;
import static dev.pliant.modelling.Palette.WHITE;
import static dev.pliant.modelling.Palette.YELLOW;

/** What clips onto a DIN rail. Each stands on z = 0 from x = 0 to the right, on a rail that runs along y = 0. */
final class Switchgear {
    private Switchgear() {}

    /** One pole, 18 mm wide. */
    static Solid breaker(int lever) {
        Outline side = polygon(-42, 4, 42, 4, 42, 48, 23, 50, 23, 68, -23, 68, -23, 50, -42, 48);
        return Solid.of(
                extrude(side, 0.4, 17.6, 0).facingRight().colored(WHITE),
                box(4, 14, -14, 4, 67, 68.6, 0).colored(GREY),
                box(2, 16, -2, 2, 0, 14, 0).turned(-30, 0, 0).at(0, -4, 65).colored(lever),
                box(3, 15, 13, 19, 67, 68.5, 0).colored(BLUE),
                screws(1, 0, 33, 48).at(9, 0, 0));
    }

    /** 45 mm wide. */
    static Solid contactor() {
        return Solid.of(
                box(0.5, 44.5, -40, 40, 4, 56, 2).colored(GRAPHITE),
                box(0.5, 44.5, -22, 22, 54, 76, 2).colored(CABINET),
                box(16, 29, -6, 6, 75, 79, 0).colored(ORANGE),
                box(5, 40, 11, 17, 75, 76.5, 0).colored(TEAL),
                screws(3, 13, 31, 55).at(9.5, 0, 0));
    }

    /** 80 mm wide. */
    static Solid powerSupply() {
        return Solid.of(
                box(0, 80, -50, 50, 4, 78, 2).colored(ALUMINIUM),
                box(3, 77, -26, 26, 77, 79, 0).colored(BLUE),
                box(10, 46, -4, 14, 78, 79.5, 0).colored(WHITE),
                box(60, 67, 2, 9, 78, 80.5, 0).colored(GREEN),
                box(12, 68, 31, 45, 77, 84, 1).colored(GREEN),
                box(12, 68, -45, -31, 77, 84, 1).colored(GREEN),
                screws(4, 13, 38, 83).at(20.5, 0, 0),
                vents(8, -50, 20, 66).at(12, 0, 0));
    }

    /** A feed-through terminal, 8 mm wide. */
    static Solid terminal(int color) {
        Outline side = polygon(-32, 4, 32, 4, 32, 30, 20, 44, -20, 44, -32, 30);
        return Solid.of(
                extrude(side, 0.4, 7.6, 0).facingRight().colored(color),
                box(1, 7, -5, 5, 43, 45, 0).colored(WHITE),
                box(2, 6, 10, 16, 43, 44.4, 0).colored(BLACK),
                box(2, 6, -16, -10, 43, 44.4, 0).colored(BLACK));
    }

    /** A processor with a display and two input modules, 150 mm wide; its near wall is y = -50. */
    static Solid controller() {
        Solid module = Solid.of(
                box(0.5, 29.5, -50, 50, 4, 66, 2).colored(GREY),
                box(3, 27, -46, -28, 65, 69, 0).colored(GREEN),
                box(3, 27, 28, 46, 65, 69, 0).colored(GREEN),
                box(0.5, 29.5, 17, 23, 65, 66.5, 0).colored(TEAL),
                Solid.repeat(
                        8,
                        i -> box(6, 12, -20, -16, 65, 67, 0)
                                .at(12 * (i % 2), 8 * Math.floorDiv(i, 2), 0)
                                .colored(i % 3 == 0 ? GRAPHITE : YELLOW)),
                screws(3, 8, 37, 68).at(7, 0, 0));
        return Solid.of(
                box(0, 89.5, -50, 50, 4, 66, 2).colored(GREY),
                box(2, 88, 36, 44, 65, 66.5, 0).colored(TEAL),
                display().at(45, 0, 66),
                module.at(90, 0, 0),
                module.at(120, 0, 0));
    }

    /** A motor drive, 84 mm wide; its near wall is y = -50. */
    static Solid drive() {
        return Solid.of(
                box(0, 84, -50, 58, 4, 84, 4).colored(GRAPHITE),
                Solid.repeat(8, i -> box(83, 94, -46, 54, 8, 11, 0).at(0, 0, 8 * i))
                        .colored(ALUMINIUM),
                box(6, 78, 42, 50, 83, 84.5, 0).colored(ORANGE),
                display().at(42, 0, 84),
                vents(8, -50, 50, 74).at(14, 0, 0));
    }

    /** A screen over a row of keys. */
    private static Solid display() {
        return Solid.of(
                box(-32, 32, -2, 30, -1, 1, 0).colored(BLACK),
                box(-28, 28, 2, 26, 0, 1.4, 0).colored(MINT),
                Solid.repeat(2, i -> box(-23, 16 - 18 * i, 16, 20, 1, 1.8, 0).at(0, -9 * i, 0))
                        .colored(GRAPHITE),
                Solid.repeat(
                        4,
                        i -> box(-30, -18, -24, -12, -1, 2.5, 0)
                                .at(16 * i, 0, 0)
                                .colored(new int[] {GREEN, WHITE, WHITE, RED}[i])));
    }

    /** Two rows of screws, so far either side of the rail. */
    private static Solid screws(int count, double pitch, double offset, double height) {
        Solid screw = box(-2.6, 2.6, -2.6, 2.6, 0, 2.4, 0).turned(0, 0, 45).colored(IRON);
        return Solid.repeat(
                count, i -> Solid.of(screw.at(pitch * i, offset, height), screw.at(pitch * i, -offset, height)));
    }

    /** Slots in a wall that faces the front. */
    private static Solid vents(int count, double wall, double bottom, double top) {
        return Solid.repeat(
                        count,
                        i -> box(-2, 2, wall - 0.4, wall + 1, bottom, top, 0).at(8 * i, 0, 0))
                .colored(BLACK);
    }
}
