package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.cylinder;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Forms.sweep;
import static dev.pliant.modelling.GroundServicing.reel;
import static dev.pliant.modelling.GroundServicing.wheel;
import static dev.pliant.modelling.Outline.polygon;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.BLUE;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREEN;
import static dev.pliant.modelling.Palette.IRON;
import static dev.pliant.modelling.Palette.IVORY;
import static dev.pliant.modelling.Palette.ORANGE;
import static dev.pliant.modelling.Palette.RED;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.WHITE;
import static dev.pliant.modelling.Palette.YELLOW;
import static dev.pliant.modelling.Palette.ZINC;

/** The vehicles round the airliner, in cm. Each stands on z = 0, long in x, with its outlets to the front. */
final class ServiceCarts {
    private ServiceCarts() {}

    /** Its outlets are at (20, -56, 70) and (55, -56, 70). */
    static Solid groundPower() {
        return Solid.of(
                trailer(90, 50),
                box(-88, 88, -48, 48, 46, 135, 5).colored(YELLOW),
                louvres(-75, -10, 62, 7).at(0, -48, 0),
                gauges().at(40, -48, 110),
                Solid.repeat(2, i -> outlet(7).at(20 + 35 * i, -48, 70)),
                box(-20, 60, -32, 32, 134, 138, 0).colored(GRAPHITE),
                sweep(5, 12, -60, 20, 130, -60, 20, 165, -80, 20, 170).colored(IRON),
                beacon().at(74, 34, 135));
    }

    /** Its duct leaves at (45, -66, 85). */
    static Solid airConditioner() {
        Solid fan = Solid.of(
                lathe(38, 0, 38, 9, 35, 9, 35, 2)
                        .coloredWhere(point -> point.z() == 2, BLACK)
                        .colored(ALUMINIUM),
                box(4, 33, -6, 6, 0, 0.6, 0)
                        .turned(20, 0, 0)
                        .at(0, 0, 5)
                        .around(5)
                        .colored(ALUMINIUM));
        return Solid.of(
                trailer(100, 60),
                box(-98, 98, -58, 58, 46, 145, 5).colored(IVORY),
                box(-99, 99, -59, 59, 124, 134, 0).colored(ORANGE),
                fan.at(48, 0, 145).onBothSides(),
                louvres(-85, 5, 60, 7).at(0, -58, 0),
                outlet(19).at(45, -58, 85));
    }

    /** Its hose leaves the pump at (68, -48, 62). */
    static Solid waterCart() {
        Solid strap = lathe(46, -3, 46, 3).colored(STEEL);
        Solid tank = Solid.of(
                lathe(15, -88, 36, -82, 45, -70, 45, 25, 36, 37, 15, 43).colored(BLUE),
                strap.at(0, 0, -55),
                strap.at(0, 0, 10));
        return Solid.of(
                trailer(90, 48),
                tank.facingRight().at(0, 0, 92),
                box(-65, 20, -30, 30, 44, 62, 0).colored(GRAPHITE),
                cylinder(15, 132, 144).at(-22, 0, 0).colored(STEEL),
                box(50, 88, -40, 40, 46, 100, 3).colored(ALUMINIUM),
                outlet(8).at(68, -40, 62));
    }

    /** Its three outlets are at x = 0, 22 and 44, y = -48 and z = 66. */
    static Solid hydraulicCart() {
        return Solid.of(
                trailer(65, 42),
                box(-63, 63, -40, 40, 46, 112, 5).colored(RED),
                louvres(-54, -18, 58, 5).at(0, -40, 0),
                gauges().at(22, -40, 93),
                Solid.repeat(3, i -> outlet(5).at(22 * i, -40, 66)),
                lathe(8, -50, 17, -44, 17, 14, 8, 20)
                        .facingRight()
                        .at(0, 12, 126)
                        .colored(ALUMINIUM),
                beacon().at(50, 26, 112));
    }

    /** Its regulator's outlet is at (-14, 0, 150), and a headset hangs at (32, 0, 128). */
    static Solid nitrogenTrolley() {
        Solid bottle = Solid.of(
                lathe(11, 8, 11, 120).colored(GREEN),
                lathe(11, 120, 9, 131, 3, 138).colored(BLACK),
                cylinder(3, 137, 150).colored(ZINC));
        return Solid.of(
                bottle.at(14, 0, 0).onBothSides(),
                box(-28, 28, -14, 16, 0, 8, 0).colored(GRAPHITE),
                sweep(2, 10, -29, 14, 4, -29, 14, 140, 29, 14, 140, 29, 14, 4).colored(GRAPHITE),
                wheel(15).turned(0, 0, 90).at(35, 16, 0).onBothSides(),
                box(27, 37, -5, 15, 114, 128, 2).colored(YELLOW));
    }

    /**
     * A hydrant dispenser, with its cab toward -x. The delivery hose leaves its reel at (186, 0, 98) and the intake at (20,
     * -98, 62); a hose loops from (-20, -88, 110) up to the platform at (-70, -88, 200).
     */
    static Solid fuelDispenser() {
        Solid cab = Solid.of(
                extrude(
                                polygon(-250, 45, -125, 45, -125, 195, -215, 195, -250, 125)
                                        .rounded(9),
                                -85,
                                85,
                                5)
                        .colored(WHITE),
                extrude(polygon(-236, 128, -150, 128, -150, 182, -209, 182), -86, 86, 0)
                        .colored(BLACK),
                extrude(polygon(-249, 130, -240, 130, -215, 186, -221, 186), -74, 74, 0)
                        .colored(BLACK),
                extrude(polygon(-251, 88, -124, 88, -124, 104, -251, 104), -86, 86, 0)
                        .colored(GREEN));
        Solid rail = sweep(2.5, 8, -112, -76, 200, -112, -76, 275, -28, -76, 275, -28, -76, 200);
        Solid platform = Solid.of(
                box(-116, -24, -92, 80, 200, 206, 0),
                Solid.of(rail, box(-74, -66, -60, -52, 80, 200, 0)).frontAndBack(),
                box(40, 44, -76, 76, 262, 267, 0).onBothSides().at(-70, 0, 0));
        Solid filter = lathe(10, -70, 28, -62, 33, -50, 33, 50, 28, 62, 10, 70).facingFront();
        return Solid.of(
                cab.facingFront(),
                beacon().at(-170, 0, 195),
                box(-255, 190, -60, 60, 34, 68, 0).colored(GRAPHITE),
                box(-120, 190, -90, 90, 72, 82, 2).colored(ALUMINIUM),
                Solid.of(wheel(35).at(-180, -78, 0), wheel(35).at(115, -78, 0)).frontAndBack(),
                platform.colored(YELLOW),
                filter.at(30, 0, 116).colored(STEEL),
                sweep(6, 15, 20, -90, 62, 20, -72, 62, 20, -72, 100).colored(STEEL),
                outlet(9).at(20, -90, 62),
                box(-32, -8, -92, -70, 82, 110, 2).colored(GREEN),
                reel(50, 36, 6, BLACK).turned(0, 0, 90).at(135, 0, 134));
    }

    /** A deck at z = 46 on four wheels, with its drawbar toward -x. */
    private static Solid trailer(double halfLength, double halfWidth) {
        Solid wheels =
                wheel(18).at(halfLength - 28, 7 - halfWidth, 0).onBothSides().frontAndBack();
        Solid bar = sweep(2.5, 0, -halfLength, 28, 40, -halfLength - 70, 0, 10);
        return Solid.of(
                wheels,
                Solid.of(
                                box(-halfLength, halfLength, -halfWidth, halfWidth, 37, 46, 0),
                                box(-32, -24, 8 - halfWidth, halfWidth - 8, 14, 38, 0)
                                        .at(halfLength, 0, 0)
                                        .onBothSides(),
                                bar.frontAndBack(),
                                cylinder(7, 0, 12).at(-halfLength - 72, 0, 0))
                        .colored(GRAPHITE));
    }

    /** Slats on a wall that faces the front at y = 0, as are the gauges and outlets. */
    private static Solid louvres(double left, double right, double bottom, int count) {
        return Solid.repeat(count, i -> box(left, right, -1.5, 1, 0, 4.5, 0).at(0, 0, bottom + 8 * i))
                .colored(GRAPHITE);
    }

    private static Solid gauges() {
        Solid dial = lathe(6, 0, 6, 3).facingFront().colored(WHITE);
        return Solid.of(
                box(-30, 30, -2, 1, -11, 11, 0).colored(BLACK), Solid.repeat(3, i -> dial.at(18 * i - 18, 0, 0)));
    }

    private static Solid outlet(double radius) {
        return lathe(1.25 * radius, -1, 1.25 * radius, 2, radius, 2, radius, 8)
                .facingFront()
                .colored(IRON);
    }

    private static Solid beacon() {
        return lathe(7, 0, 6, 11, 3, 15).colored(ORANGE);
    }
}
