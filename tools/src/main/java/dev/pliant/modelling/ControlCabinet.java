package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.bolt;
import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.cylinder;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Outline.circle;
import static dev.pliant.modelling.Outline.polygon;
import static dev.pliant.modelling.Outline.rectangle;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.BLUE;
import static dev.pliant.modelling.Palette.CABINET;
import static dev.pliant.modelling.Palette.DUCT;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREEN;
import static dev.pliant.modelling.Palette.GREY;
import static dev.pliant.modelling.Palette.IRON;
import static dev.pliant.modelling.Palette.ORANGE;
import static dev.pliant.modelling.Palette.RED;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.WALNUT;
import static dev.pliant.modelling.Palette.WHITE;
import static dev.pliant.modelling.Palette.YELLOW;
import static dev.pliant.modelling.Palette.ZINC;
import static java.util.Map.entry;

import java.util.Map;

/** The meshes of the control-cabinet example, which lies on its back with the mounting plate's face at z = 0. */
final class ControlCabinet {
    /** Where the two DIN rails are along y. */
    private static final double FAR_RAIL = 232;

    private static final double NEAR_RAIL = 50;

    /** The height of the sockets' middles. */
    private static final double SOCKETS = 16;

    private ControlCabinet() {}

    static Map<String, Solid> parts() {
        return Map.ofEntries(
                entry("enclosure", enclosure()),
                entry("door", door()),
                entry("plate", plate()),
                entry("ducts", ducts()),
                entry("gland", gland()),
                entry("switchgear", switchgear().at(0, FAR_RAIL, 0)),
                entry("wiring", wiring()),
                entry("terminals", terminals().at(0, NEAR_RAIL, 0)),
                entry("plc", withSocket(Switchgear.controller(), 30, BLUE).at(-50, NEAR_RAIL, 0)),
                entry("drive", withSocket(Switchgear.drive(), 22, ORANGE).at(128, NEAR_RAIL, 0)),
                entry("earth-bar", earthBar()),
                entry("plug", Plugs.plug()));
    }

    private static Solid withSocket(Solid device, double x, int color) {
        return Solid.of(device, Plugs.frontSocket(color).at(x, -50, SOCKETS));
    }

    private static Solid enclosure() {
        Outline outside = rectangle(-312, 312, -452, 362).rounded(10);
        Outline walls = outside.minus(outside.grown(-6));
        Solid lug = extrude(rectangle(-20, 20, -40, 10).rounded(8).minus(circle(0, -22, 6)), -24, -19, 0);
        Solid hinge = lathe(7, -30, 7, 30).facingFront().colored(GRAPHITE);
        return Solid.of(
                        extrude(outside, -24, -18, 0),
                        extrude(walls, -20, 58, 1),
                        extrude(outside.grown(-2).minus(outside.grown(-14)), 54, 64, 1),
                        extrude(outside.grown(-6).minus(outside.grown(-12)), 63, 67, 0)
                                .colored(BLACK),
                        Solid.of(lug.at(250, -452, 0), lug.turned(0, 0, 180).at(250, 362, 0))
                                .onBothSides()
                                .colored(ALUMINIUM),
                        hinge.at(-317, -320, 60),
                        hinge.at(-317, 230, 60))
                .colored(CABINET);
    }

    /** Swung open to the left, which shows its inside: a pocket with the drawings, a warning sign and the lock. */
    private static Solid door() {
        Outline leaf = rectangle(-624, 0, -452, 362).rounded(10);
        Outline sign = polygon(-62, 0, 62, 0, 0, 108).rounded(6);
        Outline flash = polygon(8, 76, -14, 40, 0, 42, -8, 14, 16, 52, 2, 50);
        Solid pocket = Solid.of(
                box(-105, 105, -80, 150, 2, 5, 0).colored(WHITE),
                Solid.repeat(7, i -> box(-1, 1, 60, 128, 4, 5.4, 0).at(26 * i - 78, 0, 0))
                        .colored(GREY),
                Solid.repeat(2, i -> box(-90, 90, 127, 129, 4, 5.6, 0).at(0, -10 * i, 0))
                        .colored(RED),
                box(-122, 122, -100, 70, 0, 18, 5).colored(DUCT));
        return Solid.of(
                        extrude(leaf, -4, 0, 0),
                        extrude(leaf.minus(leaf.grown(-5)), -2, 26, 0),
                        Solid.repeat(2, i -> box(-70, -46, -410, 320, -1, 12, 2).at(-490 * i, 0, 0)),
                        Solid.of(
                                        extrude(sign, 0, 1, 0).colored(BLACK),
                                        extrude(sign.grown(-6), 0, 1.5, 0).colored(YELLOW),
                                        extrude(flash, 0, 2, 0).colored(BLACK))
                                .at(-300, 110, 0),
                        pocket.at(-300, -170, 0),
                        Solid.of(cylinder(14, 0, 20), box(-34, 10, -9, 9, 20, 24, 1))
                                .at(-588, -45, 0)
                                .colored(ZINC))
                .turned(0, 7, 0)
                .at(-322, 0, 40)
                .colored(CABINET);
    }

    /** With its bolts and the DIN rails. It reaches the walls, so that nothing can fall behind it. */
    private static Solid plate() {
        Outline section = polygon(
                -13, 0, 13, 0, 13, 6, 17.5, 6, 17.5, 7.5, 11.5, 7.5, 11.5, 1.5, -11.5, 1.5, -11.5, 7.5, -17.5, 7.5,
                -17.5, 6, -13, 6);
        Solid rail = Solid.of(
                extrude(section, -254, 254, 0).facingRight().colored(ZINC),
                Solid.repeat(20, i -> box(-8, 8, -3, 3, 1, 1.9, 0).at(25 * i - 237.5, 0, 0))
                        .colored(GRAPHITE));
        return Solid.of(
                box(-307, 307, -447, 357, -19, 0, 0).colored(ALUMINIUM),
                rail.at(0, FAR_RAIL, 0),
                rail.at(0, NEAR_RAIL, 0),
                Solid.repeat(2, i -> bolt(8).at(288, -428 + 240 * i, 0))
                        .onBothSides()
                        .colored(ZINC));
    }

    private static Solid ducts() {
        Solid side = duct(380).turned(0, 0, 90).at(278, 160, 0);
        return Solid.of(duct(512).at(0, 330, 0), duct(512).at(0, 142, 0), side.onBothSides());
    }

    /** Slotted and lidded, along x. It is solid inside, so that a wire cannot catch in it. */
    private static Solid duct(int length) {
        int slots = length / 16;
        return Solid.of(
                        box(-length / 2.0, length / 2.0, -19, 19, 0, 52, 0),
                        box(-length / 2.0, length / 2.0, -21, 21, 50, 58, 2),
                        Solid.repeat(
                                        slots,
                                        i -> box(-2.5, 2.5, -19.4, 19.4, 12, 51, 0)
                                                .at(16 * (i - (slots - 1) / 2.0), 0, 0))
                                .colored(GRAPHITE))
                .colored(DUCT);
    }

    /** Through the near wall, with the conduit that feeds it. The trunk starts at (0, -432, 16). */
    private static Solid gland() {
        Solid conduit = Solid.repeat(6, i -> lathe(10, 0, 13, 4, 10, 8).at(0, 0, 44 + 8 * i));
        return Solid.of(
                        box(-70, 70, -32, 34, 0, 3, 1).colored(ALUMINIUM),
                        bolt(5).at(56, 0, 3).onBothSides().colored(IRON),
                        bolt(22).colored(ZINC),
                        lathe(17, 0, 17, 38, 14, 45).colored(GRAPHITE),
                        conduit.colored(BLACK),
                        lathe(12, -20, 15, -16, 15, 0).colored(ZINC))
                .facingFront()
                .at(0, -452, 16);
    }

    private static Solid switchgear() {
        return Solid.of(
                Solid.repeat(3, i -> Switchgear.breaker(RED).at(18 * i - 236, 0, 0)),
                Solid.repeat(9, i -> Switchgear.breaker(BLACK).at(18 * i - 170, 0, 0)),
                Solid.repeat(2, i -> Switchgear.contactor().at(48 * i + 18, 0, 0)),
                Switchgear.powerSupply().at(146, 0, 0));
    }

    /** The wires that are already in, from the devices to the ducts. They are drawn, not simulated. */
    private static Solid wiring() {
        int[] colors = {WALNUT, BLACK, GREY, BLUE, RED};
        Solid wire = lathe(1.8, 0, 1.8, 52).facingFront();
        return Solid.of(
                Solid.repeat(9, i -> wire.at(18 * i - 161, 200, 36).colored(colors[i % 5])),
                Solid.repeat(3, i -> wire.at(18 * i - 227, 200, 36).colored(colors[i])),
                Solid.repeat(9, i -> wire.at(18 * i - 161, 320, 40).colored(RED)),
                Solid.repeat(6, i -> wire.at(16 * i + 26, 200, 40).colored(colors[i % 3])),
                Solid.repeat(6, i -> wire.at(16 * i - 182, 128, 26).colored(i < 3 ? RED : BLUE)));
    }

    /** A row of terminals, beside the block that takes the sensor's plug. */
    private static Solid terminals() {
        int[] colors = {CABINET, CABINET, CABINET, BLUE, GREEN};
        return Solid.of(
                withSocket(box(0, 46, -50, 34, 4, 42, 3).colored(GRAPHITE), 23, GREEN)
                        .at(-238, 0, 0),
                Solid.repeat(4, i -> box(-226, -204, -34, -26, 41, 43, 0).at(0, 15 * i, 0))
                        .colored(GREEN),
                Solid.repeat(15, i -> Switchgear.terminal(colors[i % 5]).at(8 * i - 190, 0, 0)));
    }

    /** A brass bar on a block that takes the earth wire's plug. */
    private static Solid earthBar() {
        return Solid.of(
                        box(-24, 24, 0, 84, 0, 30, 3).colored(GREEN),
                        box(-9, 9, 6, 78, 29, 38, 1).colored(ZINC),
                        Solid.repeat(5, i -> bolt(4).at(0, 14 + 14 * i, 38)).colored(STEEL),
                        Plugs.frontSocket(YELLOW).at(0, 0, SOCKETS))
                .at(246, -140, 0);
    }
}
