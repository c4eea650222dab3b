package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.cylinder;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Forms.loft;
import static dev.pliant.modelling.Forms.sweep;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.BODY;
import static dev.pliant.modelling.Palette.CABINET;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.IRON;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.TEAL;
import static dev.pliant.modelling.Palette.WHITE;
import static dev.pliant.modelling.Palette.YELLOW;

import dev.pliant.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** A twin-engined airliner of 28 m and no real make, in cm. It stands on z = 0 with its nose along x. */
final class Airliner {
    private static final double RADIUS = 150;

    /** The height of the fuselage's axis. */
    private static final double AXIS = 260;

    /** Points round a wing's section. */
    private static final int FOIL_POINTS = 16;

    /** The hull's radius and station in turn, from tail to nose. The stations along the cabin are the doors' edges. */
    private static final double[] HULL = {
        22, -1900, 65, -1720, 110, -1450, 140, -1200, 150, -1000, 150, -920, 150, -845, 150, 400, 150, 480, 147, 570,
        138, 650, 122, 715, 96, 775, 82, 815, 62, 855, 38, 885, 10, 900
    };

    private Airliner() {}

    static Solid fuselage() {
        Solid hull = lathe(HULL)
                .facingRight()
                .coloredWhere(point -> within(point, 715, 775, 0, 64) || within(point, 650, 715, 35, 64), BLACK)
                .coloredWhere(point -> within(point, 400, 480, 44, 100), CABINET)
                .coloredWhere(point -> within(point, -920, -845, 44, 100), CABINET)
                .coloredWhere(point -> within(point, -1900, 815, 125, 181), BODY)
                .coloredWhere(point -> within(point, -1900, 815, 116, 127), TEAL)
                .colored(WHITE)
                .moved(Airliner::tapered);
        Solid window = box(-11, 11, -RADIUS - 1, -RADIUS + 3, -15, 15, 0).turned(-17, 0, 0);
        Solid windows = Solid.of(Solid.repeat(21, i -> window.at(330 - 55 * i, 0, 0)), window.at(440, 0, 0));
        Solid fairing = lathe(5, -920, 45, -830, 70, -700, 70, -300, 45, -190, 5, -120)
                .facingRight()
                .moved(point -> new Vec3(point.x(), 2.3 * point.y(), point.z()));
        return Solid.of(
                Solid.of(hull, windows.frontAndBack().colored(BLACK)).at(0, 0, AXIS),
                fairing.at(0, 0, 160).colored(BODY));
    }

    /** Whether a point of the hull is between two stations, and between two angles from the top, in degrees. */
    private static boolean within(Vec3 point, double back, double front, double from, double to) {
        double angle = Math.toDegrees(StrictMath.atan2(Math.abs(point.y()), point.z()));
        return point.x() >= back && point.x() <= front && angle >= from && angle <= to;
    }

    /** As the hull narrows, the nose droops and the tail rises. */
    private static Vec3 tapered(Vec3 point) {
        double narrowing = RADIUS - StrictMath.hypot(point.y(), point.z());
        return point.plus(Vec3.Z.times(narrowing * (point.x() > 0 ? -0.42 : 0.7)));
    }

    static Solid wings() {
        Solid wing = loft(List.of(foil(-230, 540, -100, 175), foil(-390, 370, -430, 215), foil(-810, 140, -1250, 295)));
        Solid winglet =
                loft(List.of(foil(-810, 140, -1250, 295), foil(-850, 110, -1285, 325), foil(-950, 50, -1320, 440)));
        Solid flapTrack = lathe(2, -130, 14, -40, 14, 30, 2, 110).facingRight();
        Solid tailplane = loft(List.of(foil(-1540, 260, -30, 335), foil(-1830, 100, -500, 370)));
        Solid fin = loft(List.of(foil(-1340, 420, 370, 0), foil(-1760, 170, 850, 0)))
                .turned(90, 0, 0);
        return Solid.of(
                        Solid.of(
                                        wing,
                                        winglet.colored(TEAL),
                                        flapTrack.at(-740, -560, 208),
                                        flapTrack.at(-810, -850, 240),
                                        tailplane)
                                .frontAndBack(),
                        fin.colored(TEAL))
                .colored(CABINET);
    }

    /** A section 12% thick, which runs back from its leading edge. */
    private static List<Vec3> foil(double leadingEdge, double chord, double y, double z) {
        return IntStream.range(0, FOIL_POINTS)
                .mapToDouble(point -> 2 * Math.PI * point / FOIL_POINTS)
                .mapToObj(angle -> {
                    double back = (1 - StrictMath.cos(angle)) / 2;
                    double height = 0.1 * StrictMath.sin(angle) * (1 - 0.9 * back);
                    return new Vec3(leadingEdge - chord * back, y, z + chord * height);
                })
                .toList();
    }

    /** Their axes are at y = ±430 and z = 125, and the cowls are 80 in radius from x = -140 to -260. */
    static Solid engines() {
        Solid cowl = lathe(58, -345, 62, -345, 80, -260, 80, -140, 75, -90, 71, -74, 67, -70, 63, -76, 62, -135)
                .coloredWhere(point -> point.z() >= -90, STEEL)
                .coloredWhere(point -> point.z() >= -135 && StrictMath.hypot(point.x(), point.y()) < 64, BLACK)
                .colored(TEAL);
        Solid fan = Solid.of(
                box(16, 61, -6, 6, -0.5, 0.5, 0)
                        .turned(35, 0, 0)
                        .at(0, 0, -126)
                        .around(20)
                        .colored(ALUMINIUM),
                lathe(19, -134, 17, -116, 10, -102, 1, -94).colored(GRAPHITE));
        Solid core = lathe(3, -500, 22, -440, 32, -440, 48, -340).colored(IRON);
        Solid pylon = Forms.extrude(Outline.polygon(-170, 70, -240, 98, -420, 100, -560, 70, -400, 30), -11, 11, 0)
                .facingFront()
                .colored(CABINET);
        return Solid.of(Solid.of(cowl, fan, core).facingRight(), pylon)
                .at(0, -430, 125)
                .frontAndBack();
    }

    /** The nose wheels' axle is at x = 620 and z = 32. */
    static Solid gear() {
        return Solid.of(
                leg(32, 130).at(620, 0, 0), leg(50, 190).at(-620, -260, 0).frontAndBack());
    }

    private static Solid leg(double wheel, double top) {
        Solid chock = Forms.extrude(Outline.polygon(-10, 0, 10, 0, 0, 15), -1.1 * wheel, 1.1 * wheel, 0)
                .facingFront()
                .at(wheel, 0, 0);
        return Solid.of(
                GroundServicing.wheel(wheel).at(0, -0.65 * wheel, 0).frontAndBack(),
                lathe(6, -0.6 * wheel, 6, 0.6 * wheel)
                        .facingFront()
                        .at(0, 0, wheel)
                        .colored(IRON),
                cylinder(0.16 * wheel, wheel, top).colored(STEEL),
                cylinder(0.26 * wheel, 2.3 * wheel, top).colored(WHITE),
                sweep(3.5, 0, 0, 0, 2.4 * wheel, -80, 0, top).colored(WHITE),
                chock.onBothSides().colored(YELLOW));
    }
}
