package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.bolt;
import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.cylinder;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Forms.sweep;
import static dev.pliant.modelling.Outline.circle;
import static dev.pliant.modelling.Outline.polygon;
import static dev.pliant.modelling.Outline.rectangle;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.BODY;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREEN;
import static dev.pliant.modelling.Palette.INNER_BODY;
import static dev.pliant.modelling.Palette.ORANGE;
import static dev.pliant.modelling.Palette.RED;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.WHITE;
import static dev.pliant.modelling.Palette.YELLOW;
import static dev.pliant.modelling.Palette.ZINC;

import dev.pliant.math.Vec3;
import java.util.Map;

/** The meshes of the pump-fitting example. The pump and its plug are in their own axes; the tray's top is z = 0. */
final class PumpFitting {
    /** The height of the pump's shaft over its foot. */
    private static final double SHAFT = 44;

    /** Where the pump's origin is along x when it is seated. */
    private static final double SEAT = 135;

    private PumpFitting() {}

    static Map<String, Solid> parts() {
        return Map.of(
                "rails", rails(),
                "cross-member", crossMember(),
                "tray", tray(),
                "pipes", pipes(),
                "cradle", cradle().at(SEAT, 0, 0),
                "controller", controller().at(-135, 215, 0),
                "pump", pump(),
                "plug", Plugs.plug());
    }

    /** Its nose points along x, and its lead leaves the gland at (-24, 0, 102), leaning back by 20 degrees. */
    private static Solid pump() {
        Solid motor = Solid.of(
                lathe(12, -76, 12, -72, 27, -72, 33, -66, 33, -54).colored(BLACK),
                lathe(31, -56, 31, 18).colored(RED),
                box(30, 35, -1.2, 1.2, -48, 10, 0).around(16).colored(RED),
                lathe(37, 14, 37, 22).colored(STEEL));
        Solid head = Solid.of(
                lathe(35, 21, 38, 27, 38, 42, 33, 50, 18, 55).colored(ALUMINIUM),
                lathe(11, 54, 11, 72, 13, 73, 10.5, 82).colored(ZINC),
                bolt(4).at(27, 0, 51).around(5).colored(BLACK));
        Solid outlet = Solid.of(
                lathe(12, 0, 12, 42).colored(ALUMINIUM),
                lathe(9, 41, 9, 56, 11, 57, 8.5, 65).colored(ZINC));
        Solid gland =
                Solid.of(bolt(10).colored(STEEL), lathe(7, 0, 7, 14, 5, 19.2).colored(BLACK));
        return Solid.of(
                Solid.of(motor, head).facingRight().at(0, 0, SHAFT),
                outlet.facingFront().at(35, 0, SHAFT + 20),
                extrude(polygon(-62, -42, 44, -42, 56, -32, 56, 32, 44, 42, -62, 42), 0, 5, 1)
                        .colored(GRAPHITE),
                box(-46, 10, -20, 20, 4, 22, 0).colored(GRAPHITE),
                box(-40, 6, -19, 19, 66, 86, 3).colored(BLACK),
                gland.turned(0, -20, 0).at(-17.4, 0, 84));
    }

    /** Guides that funnel the pump's foot in, a stop for it, and a hoop over its head. */
    private static Solid cradle() {
        Solid guide = Solid.of(
                extrude(polygon(-112, 68, -62, 43.5, 70, 43.5, 70, 49, -60, 49, -109, 73), 0, 20, 1),
                box(-56, 70, 46, 72, 0, 4, 1),
                Solid.repeat(2, i -> bolt(6).at(-38 + 52 * i, 61, 4)).colored(STEEL));
        Outline arch = circle(0, SHAFT, 49).plus(rectangle(-49, 49, -5, SHAFT));
        Outline opening = circle(0, SHAFT, 44).plus(rectangle(-44, 44, -10, SHAFT));
        return Solid.of(
                        guide.frontAndBack(),
                        extrude(arch.minus(opening), 51, 70, 0).facingRight(),
                        box(57, 70, -45, 45, 0, 18, 2).colored(BLACK))
                .colored(YELLOW);
    }

    /** Two channels along x with their open sides outward, each with a hanger for a spring. */
    private static Solid rails() {
        Outline web = rectangle(-600, 360, -20, 110);
        for (int x : new int[] {-530, -430, -330, 150, 250}) {
            web = web.minus(circle(x, 52, 26));
        }
        Solid hanger = Solid.of(
                extrude(polygon(-55, 100, 55, 100, 28, -12, -28, -12).rounded(14), 0, 7, 2),
                lathe(24, 0, 24, 40, 21, 44).at(0, 22, 0),
                cylinder(16, 40, 46).at(0, 22, 0).colored(BLACK),
                bolt(9).at(0, 22, 46).colored(ZINC),
                bolt(7).at(32, 82, 7).onBothSides().colored(ZINC));
        Solid rail = Solid.of(
                        extrude(web, 0, 6, 0).facingFront(),
                        box(-600, 360, -58, 0, 104, 112, 3),
                        box(-600, 360, -58, 0, -22, -14, 3))
                .at(0, -215, 0);
        return Solid.of(
                        rail,
                        rail.moved(point -> point.minus(Vec3.Y.times(2 * point.y())))
                                .insideOut(),
                        hanger.facingFront().at(-150, -221, 0).colored(GRAPHITE),
                        lathe(26, -220, 26, 220).facingFront().at(325, 0, 50))
                .colored(BODY);
    }

    /** A bridge from rail to rail, whose underside is 140 mm over the tray. */
    private static Solid crossMember() {
        Outline side = polygon(
                -268, 112, -205, 112, -160, 140, 160, 140, 205, 112, 268, 112, 268, 126, 170, 184, -170, 184, -268,
                126);
        for (int y = -120; y <= 120; y += 60) {
            side = side.minus(circle(y, 162, 12));
        }
        Solid foot = Solid.of(
                box(-56, 56, 216, 272, 112, 118, 2),
                bolt(8).at(42, 244, 118).onBothSides().colored(ZINC));
        return Solid.of(extrude(side, -26, 26, 2).facingRight(), foot.around(2)).colored(INNER_BODY);
    }

    private static Solid tray() {
        Solid bead = box(-560, 280, -7, 7, -4, 3, 2);
        return Solid.of(
                        box(-600, 360, -216, 216, -14, 0, 0),
                        box(-600, -592, -216, 216, -2, 22, 2),
                        box(352, 360, -216, 216, -2, 22, 2),
                        bead.at(0, -165, 0),
                        bead.at(0, -130, 0))
                .colored(ALUMINIUM);
    }

    /** Brake and fuel pipes, clipped along the top of the far rail. */
    private static Solid pipes() {
        Solid pipe =
                sweep(4, 20, -600, 240, 119, -110, 240, 119, -80, 285, 119, 80, 285, 119, 110, 240, 119, 360, 240, 119);
        Solid clamp = box(-8, 8, 230, 262, 111, 127, 2).colored(BLACK);
        return Solid.of(
                pipe.colored(ZINC),
                pipe.at(0, 12, 0).colored(STEEL),
                clamp.at(-480, 0, 0),
                clamp.at(-230, 0, 0),
                clamp.at(240, 0, 0));
    }

    /** Against a wall at y = 0. */
    private static Solid controller() {
        return Solid.of(
                        box(-62, 62, -42, 0, 4, 92, 5),
                        box(-80, 80, -4, 0, 36, 66, 1),
                        bolt(5).facingFront().at(71, -4, 51).onBothSides().colored(ZINC),
                        Solid.repeat(9, i -> box(-2, 2, -38, -3, 90, 101, 0).at(12 * i - 48, 0, 0))
                                .colored(ALUMINIUM),
                        box(-44, 20, -42.5, -41, 58, 80, 0).colored(WHITE),
                        cylinder(4, 0, 3).facingFront().at(40, -42, 69).colored(GREEN),
                        Plugs.frontSocket(ORANGE).at(0, -42, 26))
                .colored(GRAPHITE);
    }
}
