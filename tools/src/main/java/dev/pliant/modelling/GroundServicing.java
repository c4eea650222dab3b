package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Outline.polygon;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.BLUE;
import static dev.pliant.modelling.Palette.DUCT;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREEN;
import static dev.pliant.modelling.Palette.INNER_BODY;
import static dev.pliant.modelling.Palette.IRON;
import static dev.pliant.modelling.Palette.ORANGE;
import static dev.pliant.modelling.Palette.RED;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.WHITE;
import static dev.pliant.modelling.Palette.YELLOW;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The meshes of the ground-servicing example. They are drawn in cm and enlarged at the end, which keeps circles as coarse
 * as suits things seen from ten times as far as an engine bay.
 */
final class GroundServicing {
    private GroundServicing() {}

    static Map<String, Solid> parts() {
        Map<String, Solid> parts = new HashMap<>();
        parts.put("apron", apron());
        parts.put("fuselage", Airliner.fuselage());
        parts.put("wings", Airliner.wings());
        parts.put("engines", Airliner.engines());
        parts.put("gear", Airliner.gear());
        parts.put("service-panels", servicePanels());
        parts.put("ground-power", ServiceCarts.groundPower());
        parts.put("air-conditioner", ServiceCarts.airConditioner());
        parts.put("water-cart", ServiceCarts.waterCart());
        parts.put("hydraulic-cart", ServiceCarts.hydraulicCart());
        parts.put("nitrogen-trolley", ServiceCarts.nitrogenTrolley());
        parts.put("fuel-dispenser", ServiceCarts.fuelDispenser());
        parts.put("hose-rack", hoseRack());
        parts.put("flushing-stand", flushingStand());
        parts.put("reel-stand", reelStand());
        parts.put("cone", cone());
        parts.put("power-plug", powerPlug());
        parts.put("air-coupling", coupling(12, ORANGE).moved(point -> point.times(1.5)));
        parts.put("water-coupling", coupling(8, BLUE));
        parts.put("hydraulic-coupling", coupling(6, RED));
        parts.put("fuel-nozzle", coupling(9, GREEN));
        parts.replaceAll((name, solid) -> solid.moved(point -> point.times(10)));
        return parts;
    }

    /** Concrete whose top is z = 0, with joints, painted lines and a hydrant's pit. */
    private static Solid apron() {
        Solid joints = Solid.of(
                Solid.repeat(8, i -> box(-1.5, 1.5, -1600, 1600, -1, 0.2, 0).at(500 * i - 2050, 0, 0)),
                Solid.repeat(6, i -> box(-2300, 1700, -1.5, 1.5, -1, 0.2, 0).at(0, 500 * i - 1280, 0)));
        return Solid.of(
                box(-2300, 1700, -1600, 1600, -30, 0, 0).colored(DUCT),
                joints.colored(IRON),
                Solid.of(box(-2300, 1100, -8, 8, -1, 0.4, 0), box(680, 696, -120, 120, -1, 0.4, 0))
                        .colored(YELLOW),
                Solid.of(box(-2300, 1200, -1400, -1388, -1, 0.4, 0), box(1188, 1200, -1400, 1600, -1, 0.4, 0))
                        .colored(RED),
                Solid.of(
                                lathe(38, -1, 38, 0.5).colored(YELLOW),
                                lathe(30, 0, 30, 0.8).colored(BLACK))
                        .at(-230, -1130, 0),
                lathe(9, 0, 9, 20).at(-230, -1130, 0).colored(STEEL));
    }

    /** The sockets' faces are 12 in front of their panels: three on the hull, one on the engine and one under the wing. */
    private static Solid servicePanels() {
        Solid port = lathe(5, 0, 5, 6).facingFront().colored(STEEL);
        return Solid.of(
                panel(38, 10, YELLOW).at(470, -150, 205),
                port.at(446, -150, 205),
                panel(26, 8, BLUE).at(310, -150, 205),
                panel(32, 18, ORANGE).at(120, -150, 205),
                panel(50, 6, RED).at(-200, -512, 120),
                port.at(-222, -512, 120),
                port.at(-240, -512, 120),
                panel(26, 9, GREEN).turned(0, 0, 90).at(-500, -680, 208),
                box(-580, -525, -700, -660, 190, 236, 0).colored(GRAPHITE));
    }

    /** An open bay that faces the front at y = 0, with a socket in its middle. It has no door for a coupling to snag on. */
    private static Solid panel(double halfWidth, double socket, int color) {
        return Solid.of(
                box(-halfWidth, halfWidth, 0, 30, -23, 23, 0).colored(GRAPHITE),
                box(-halfWidth - 1, halfWidth + 1, -2, 28, 23, 26, 0).colored(color),
                lathe(socket + 5, 0, socket + 5, 4, socket, 5, socket, 12, socket - 2, 12, socket - 2, 6)
                        .coloredWhere(point -> point.z() == 6, BLACK)
                        .facingFront()
                        .colored(color));
    }

    /** It goes in along x, with its face at x = 16 and its back at x = -16. Its square collar keeps it from rolling. */
    private static Solid coupling(double radius, int color) {
        double collar = radius + 2;
        return Solid.of(
                lathe(0.85 * radius, -16, radius, -12, radius, 16).facingRight().colored(color),
                Solid.of(
                                box(8, 13, -collar, collar, -collar, collar, 0),
                                box(-12, -8, -collar, collar, -collar, collar, 0))
                        .colored(color),
                Solid.of(
                                box(-2, 2, radius - 1, radius + 8, -1.5, 1.5, 0),
                                box(-10, 6, radius + 7, radius + 10, -2, 2, 0))
                        .frontAndBack()
                        .colored(BLACK));
    }

    /** As long as a coupling, and 12 thick. */
    private static Solid powerPlug() {
        return Solid.of(
                extrude(polygon(-16, -5, -4, -11, 12, -11, 12, 11, -4, 11, -16, 5), -6, 6, 1)
                        .colored(YELLOW),
                box(11, 16, -9, 9, -4.5, 4.5, 0).colored(BLACK));
    }

    /** Hoses hang over a drum along x, of radius 22, whose axis is at z = 140. */
    private static Solid hoseRack() {
        Outline frame = polygon(-55, 0, -45, 0, 0, 125, 45, 0, 55, 0, 6, 150, -6, 150);
        return Solid.of(
                lathe(28, -128, 28, -125, 22, -125, 22, 125, 28, 125, 28, 128)
                        .facingRight()
                        .at(0, 0, 140)
                        .colored(ALUMINIUM),
                extrude(frame, 128, 134, 0).facingRight().onBothSides().colored(INNER_BODY));
    }

    /** Hoses hang from under a pipe at (y, z) = (50, 160) to another at (-50, 100), over a drip tray. */
    private static Solid flushingStand() {
        Solid pipe = lathe(6, -130, 6, 130).facingRight().colored(STEEL);
        Solid posts = Solid.of(box(124, 132, 46, 54, 0, 168, 0), box(124, 132, -54, -46, 0, 108, 0));
        return Solid.of(
                pipe.at(0, 50, 160),
                pipe.at(0, -50, 100),
                Solid.of(posts.onBothSides(), box(-132, 132, -56, 56, 0, 6, 0)).colored(INNER_BODY));
    }

    /** Three reels, 60 apart along x. A hose leaves each at y = -26 and z = 50. */
    private static Solid reelStand() {
        int[] colors = {RED, BLUE, YELLOW};
        Solid side = extrude(polygon(-40, 0, 40, 0, 6, 66, -6, 66), 88, 92, 0).facingRight();
        return Solid.of(
                Solid.repeat(3, i -> reel(36, 20, 4, colors[i]).at(60 * i - 60, 0, 58)),
                Solid.of(side.onBothSides(), lathe(3, -90, 3, 90).facingRight().at(0, 0, 58))
                        .colored(INNER_BODY));
    }

    /** About x, wound to three quarters of its radius with turns of a hose that is {@code hose} thick. */
    static Solid reel(double radius, double halfWidth, double hose, int color) {
        int corners = (int) (4 * halfWidth / hose);
        double[] winding = IntStream.rangeClosed(0, corners)
                .boxed()
                .flatMapToDouble(corner -> DoubleStream.of(
                        0.75 * radius - (corner % 2 == 0 ? hose / 2 : 0), corner * hose / 2 - halfWidth))
                .toArray();
        Solid flange = lathe(radius, halfWidth, radius, halfWidth + 2).facingRight();
        return Solid.of(
                lathe(winding).facingRight().colored(color),
                flange.onBothSides().colored(ALUMINIUM));
    }

    /** It stands on z = 0 with its axle along y. */
    static Solid wheel(double radius) {
        return lathe(11, -6.5, 18, -6.5, 20, -4, 20, 4, 18, 6.5, 11, 6.5)
                .coloredWhere(point -> StrictMath.hypot(point.x(), point.y()) < 12, ALUMINIUM)
                .moved(point -> point.times(radius / 20))
                .colored(BLACK)
                .facingFront()
                .at(0, 0, radius);
    }

    private static Solid cone() {
        return Solid.of(
                        box(-19, 19, -19, 19, 0, 3, 0),
                        lathe(14, 2, 10, 28, 7, 47, 3, 70)
                                .coloredWhere(point -> point.z() >= 28 && point.z() <= 47, WHITE))
                .colored(ORANGE);
    }
}
