package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.bolt;
import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.cylinder;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Forms.sweep;
import static dev.pliant.modelling.Forms.torus;
import static dev.pliant.modelling.Outline.rectangle;
import static dev.pliant.modelling.Palette.BODY;
import static dev.pliant.modelling.Palette.IRON;
import static dev.pliant.modelling.Palette.OAK;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.WALNUT;
import static dev.pliant.modelling.Palette.ZINC;

import java.util.Map;

/** The meshes of the rope example: a bench whose top is z = 0, and what a rope can be tied to. */
final class RopeBench {
    private RopeBench() {}

    static Map<String, Solid> parts() {
        return Map.of(
                "bench", bench(),
                "post", post().at(60, 170, 0),
                "rail", rail().at(370, 240, 0),
                "ring", ring().at(440, 20, 0),
                "cleat", cleat().at(-340, 250, 0),
                "anchor", anchor().at(-470, -190, 0));
    }

    /** Planks that abut, in a frame that stands proud of them. */
    private static Solid bench() {
        int[] shades = {OAK, 0xc39964, 0xb08350, 0xbf935c};
        Outline top = rectangle(-560, 560, -350, 350);
        return Solid.of(
                Solid.repeat(
                        7,
                        i -> box(-560, 560, -350, -250, -40, 0, 0)
                                .at(0, 100 * i, 0)
                                .colored(shades[i % 4])),
                Solid.of(
                                extrude(top.grown(26).minus(top.grown(-1)), -56, 12, 4),
                                box(420, 500, -340, 340, -100, -40, 6).onBothSides())
                        .colored(WALNUT));
    }

    /** A bollard with a pin through it. */
    private static Solid post() {
        return Solid.of(
                        box(-58, 58, -58, 58, 0, 8, 3),
                        bolt(8).at(43, 43, 8).around(4).colored(ZINC),
                        lathe(42, 7, 34, 12, 30, 24, 30, 176, 33, 186, 42, 192, 44, 200, 40, 208, 24, 215),
                        lathe(6, -76, 9, -72, 9, 72, 6, 76)
                                .facingRight()
                                .at(0, 0, 125)
                                .colored(ZINC))
                .colored(BODY);
    }

    private static Solid rail() {
        return Solid.of(
                        sweep(11, 45, -130, 0, 0, -130, 0, 140, 130, 0, 140, 130, 0, 0),
                        flange().at(130, 0, 0).onBothSides())
                .colored(STEEL);
    }

    /** Upright on a stem, and open toward the front. */
    private static Solid ring() {
        return Solid.of(
                        flange(),
                        lathe(13, 4, 8, 14, 8, 26, 11, 34),
                        torus(44, 7).facingFront().at(0, 0, 76))
                .colored(ZINC);
    }

    private static Solid cleat() {
        Solid horns = lathe(4, -92, 7, -86, 11, -36, 11, 36, 7, 86, 4, 92).facingRight();
        return Solid.of(
                        box(-52, 52, -20, 20, 0, 6, 2),
                        lathe(15, 5, 10, 14, 10, 40).at(26, 0, 0).onBothSides(),
                        horns.at(0, 0, 42))
                .colored(STEEL);
    }

    /** A block with a ferrule, in which a rope ends at (46, 0, 16). */
    private static Solid anchor() {
        return Solid.of(
                        box(-34, 26, -44, 44, 0, 6, 2),
                        box(-26, 20, -18, 18, 4, 34, 5),
                        Solid.repeat(2, i -> bolt(7).at(-4, 62 * i - 31, 6)).colored(ZINC),
                        lathe(11, 18, 11, 42, 9, 46).facingRight().at(0, 0, 16).colored(ZINC))
                .colored(BODY);
    }

    private static Solid flange() {
        return Solid.of(cylinder(32, 0, 6), bolt(4.5).at(23, 0, 6).around(4).colored(IRON));
    }
}
