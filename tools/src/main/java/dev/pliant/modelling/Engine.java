package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.bolt;
import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.cylinder;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Forms.sweep;
import static dev.pliant.modelling.Outline.circle;
import static dev.pliant.modelling.Outline.rectangle;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREY;
import static dev.pliant.modelling.Palette.IRON;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.YELLOW;
import static dev.pliant.modelling.Palette.ZINC;

import java.util.List;

/** A four-cylinder engine across the car, with its gearbox on the left and its belt on the right. */
final class Engine {
    /** The plane of the belt, as x. */
    private static final double BELT = 262;

    /** In the plane of the belt: y, z and radius. */
    private record Pulley(double y, double z, double radius) {}

    private static final List<Pulley> PULLEYS =
            List.of(new Pulley(130, 395, 72), new Pulley(140, 600, 54), new Pulley(-105, 500, 34));

    private Engine() {}

    static Solid block() {
        Solid crankcase = Solid.of(
                box(-250, 210, -10, 260, 280, 470, 22),
                box(-245, 205, 20, 230, 440, 610, 14),
                Solid.repeat(5, i -> box(-6, 6, 4, 246, 450, 600, 3).at(-220 + 100 * i, 0, 0)));
        Solid head = Solid.of(
                box(-255, 212, 5, 245, 596, 700, 12),
                box(-215, 110, -10, 20, 622, 684, 5),
                extrude(circle(130, 395, 100).plus(circle(125, 610, 92)).hull(), 190, 238, 12)
                        .facingRight()
                        .colored(GREY),
                sweep(27, 0, 165, 20, 652, 165, -22, 652),
                box(130, 215, -70, 30, 410, 470, 8));
        Solid gearbox = Solid.of(
                        lathe(70, -150, 96, -140, 104, -80, 140, -30, 150, -14, 158, -14, 158, 6),
                        box(92, 128, -5, 5, -132, -20, 2).around(10))
                .facingRight()
                .at(-250, 125, 425);
        return Solid.of(
                crankcase.colored(IRON),
                Solid.of(head, gearbox, outlet(165, -18, 652)).colored(ALUMINIUM));
    }

    /** A spigot toward the front, whose hose ends 44 mm out, inside the clip. */
    static Solid outlet(double x, double y, double z) {
        return Solid.of(
                        cylinder(17, 0, 40),
                        cylinder(19.5, 22, 44).colored(BLACK),
                        cylinder(22, 32, 45).colored(STEEL),
                        box(-9, 9, 19, 29, 33, 44, 2).colored(STEEL))
                .facingFront()
                .at(x, y, z);
    }

    static Solid camCover() {
        Solid cover = Solid.of(
                extrude(rectangle(-257, 214, 3, 247).rounded(24), 696, 708, 3), box(-243, 200, 26, 224, 670, 762, 26));
        Solid ribs = Solid.repeat(8, i -> box(-205, 85, -4, 4, 756, 766, 2).at(0, 62 + 18 * i, 0));
        Solid bolts = Solid.repeat(10, i -> bolt(7).at(-221 + 100 * (i % 5), i < 5 ? 14 : 236, 708));
        return Solid.of(cover.colored(GRAPHITE), Solid.of(ribs, bolts).colored(STEEL));
    }

    static Solid oilCap() {
        Solid cap = Solid.of(
                cylinder(36, 760, 767).colored(BLACK),
                cylinder(31, 766, 782),
                box(-29, 29, -7, 7, 776, 796, 3).turned(0, 0, 30));
        return cap.at(138, 160, 0).colored(YELLOW);
    }

    static Solid intakeManifold() {
        Solid runners = Solid.repeat(4, i -> {
            double port = -180 + 85 * i;
            double plenum = -190 + 72 * i;
            return Solid.of(
                    sweep(23, 75, port, 0, 653, port, -60, 668, plenum, -178, 668, plenum, -178, 520),
                    cylinder(28, 8, 24).facingFront().at(port, 0, 655));
        });
        Solid plenum = lathe(
                        34, -305, 42, -305, 42, -292, 34, -292, 34, -262, 52, -238, 56, -222, 56, 50, 52, 66, 40, 78,
                        20, 84)
                .facingRight()
                .at(0, -170, 505);
        return Solid.of(runners, plenum, box(-215, 50, -190, 0, 285, 490, 12).colored(IRON))
                .colored(ALUMINIUM);
    }

    static Solid pulleys() {
        return Solid.repeat(PULLEYS.size(), i -> {
            Pulley pulley = PULLEYS.get(i);
            double rim = pulley.radius + 7;
            double dish = pulley.radius - 6;
            return Solid.of(
                            lathe(
                                            18, -30, 18, -16, rim, -16, rim, -12, dish, -11, dish, 11, rim, 12, rim, 16,
                                            dish, 16, dish - 6, 7, 18, 7, 16, 15)
                                    .colored(STEEL),
                            bolt(10).at(0, 0, 15).colored(ZINC),
                            cylinder(dish / 7, 6, 8)
                                    .at(0.6 * dish + 3, 0, 0)
                                    .around(5)
                                    .colored(BLACK))
                    .facingRight()
                    .at(BELT, pulley.y, pulley.z);
        });
    }

    static Solid belt() {
        Outline inside = PULLEYS.stream()
                .map(pulley -> circle(pulley.y, pulley.z, pulley.radius))
                .reduce(Outline::plus)
                .orElseThrow()
                .hull();
        return extrude(inside.grown(6).minus(inside), BELT - 11, BELT + 11, 0)
                .facingRight()
                .colored(BLACK);
    }

    static Solid alternator() {
        return Solid.of(
                        lathe(44, 100, 54, 106, 56, 126).colored(BLACK),
                        lathe(60, 124, 64, 130, 64, 158, 58, 158, 58, 196, 64, 196, 64, 222, 54, 236, 26, 240),
                        cylinder(59.5, 157, 197).colored(0xb4642d),
                        box(54, 64, -4.5, 4.5, 154, 200, 0).around(18))
                .facingRight()
                .at(0, -105, 500)
                .colored(ALUMINIUM);
    }

    /** Behind the engine: four pipes that run down under the floor. */
    static Solid exhaustManifold() {
        return Solid.repeat(4, i -> {
                    double port = -170 + 100 * i;
                    double collector = -80 + 38 * i;
                    return sweep(20, 60, port, 235, 645, port, 330, 645, collector, 330, 470, collector, 330, 280);
                })
                .colored(0xa08d78);
    }
}
