package dev.pliant.modelling;

import static dev.pliant.modelling.Forms.bolt;
import static dev.pliant.modelling.Forms.box;
import static dev.pliant.modelling.Forms.cylinder;
import static dev.pliant.modelling.Forms.extrude;
import static dev.pliant.modelling.Forms.lathe;
import static dev.pliant.modelling.Forms.loft;
import static dev.pliant.modelling.Forms.sweep;
import static dev.pliant.modelling.Outline.circle;
import static dev.pliant.modelling.Outline.polygon;
import static dev.pliant.modelling.Outline.rectangle;
import static dev.pliant.modelling.Palette.ALUMINIUM;
import static dev.pliant.modelling.Palette.BLACK;
import static dev.pliant.modelling.Palette.BODY;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREY;
import static dev.pliant.modelling.Palette.INNER_BODY;
import static dev.pliant.modelling.Palette.ZINC;

import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The front of the car, standing on z = 0. One side is modelled and mirrored. */
final class Bodywork {
    private static final double AXLE_Y = 150;
    private static final double AXLE_Z = 270;
    private static final double ARCH = 305;
    private static final double FRONT = -560;
    private static final double BACK = 560;

    private Bodywork() {}

    static Solid wings() {
        List<List<Vec3>> sections = new ArrayList<>();
        for (double y : new double[] {FRONT - 20, FRONT - 17, FRONT - 8, FRONT + 10, -510, -450, -370, -270, -170}) {
            sections.add(wingSection(y, 215));
        }
        for (int degrees = 0; degrees <= 180; degrees += 9) {
            double angle = Math.toRadians(degrees);
            sections.add(wingSection(AXLE_Y - ARCH * StrictMath.cos(angle), AXLE_Z + ARCH * StrictMath.sin(angle)));
        }
        sections.add(wingSection(AXLE_Y + ARCH + 15, 215));
        sections.add(wingSection(BACK, 215));
        Outline lip = circle(AXLE_Y, AXLE_Z, ARCH + 26)
                .minus(circle(AXLE_Y, AXLE_Z, ARCH - 6))
                .minus(belowAxle());
        return Solid.of(loft(sections), extrude(lip.rounded(12), 740, 792, 9).facingRight())
                .onBothSides()
                .colored(BODY);
    }

    /** Upright inside, with a shoulder outside; lower and narrower toward the nose. */
    private static List<Vec3> wingSection(double y, double bottom) {
        double nose = StrictMath.pow((BACK - y) / (BACK - FRONT), 2.6);
        double tip = Math.max(0, FRONT + 10 - y) / 30;
        double rounding = 22 * (1 - Math.sqrt(1 - tip * tip));
        double top = 725 - 115 * nose - rounding;
        double outer = 778 - 42 * nose - rounding;
        List<Vec3> section = new ArrayList<>(List.of(
                new Vec3(630, y, bottom),
                new Vec3(630, y, top - 14),
                new Vec3(632, y, top - 7),
                new Vec3(637, y, top - 2),
                new Vec3(644, y, top)));
        for (int degrees = 0; degrees <= 90; degrees += 10) {
            double angle = Math.toRadians(degrees);
            section.add(new Vec3(outer - 62 + 62 * StrictMath.sin(angle), y, top - 78 + 76 * StrictMath.cos(angle)));
        }
        section.add(new Vec3(outer, y, top - 90));
        section.add(new Vec3(outer, y, bottom));
        return section;
    }

    private static Outline belowAxle() {
        return rectangle(-1000, 1000, -1000, AXLE_Z - 55);
    }

    /** Bulkhead, chassis rails, wheel housings and strut towers. */
    static Solid innerWings() {
        Outline housing = circle(AXLE_Y, AXLE_Z, ARCH + 22).minus(belowAxle());
        Solid side = Solid.of(
                extrude(housing.rounded(45), 490, 590, 36).facingRight(),
                extrude(housing.minus(circle(AXLE_Y, AXLE_Z, ARCH + 2)), 550, 640, 0)
                        .facingRight(),
                box(400, 640, FRONT + 20, -130, 250, 372, 16),
                box(400, 520, -200, BACK - 40, 250, 372, 16),
                lathe(148, 360, 136, 590, 122, 672, 116, 690, 105, 702, 90, 707, 80, 708)
                        .moved(point -> new Vec3(
                                Math.min(point.x(), 64 + 0.5 * Math.max(0, point.z() - 600)), point.y(), point.z()))
                        .at(525, 190, 0));
        Solid bulkhead = Solid.of(
                box(-640, 640, 470, BACK - 4, 215, 715, 10),
                Solid.repeat(5, i -> box(-18, 18, 460, 490, 380, 640, 9).at(-260 + 130 * i, 0, 0)));
        return Solid.of(side.onBothSides(), bulkhead).colored(INNER_BODY);
    }

    /** The ledge under the windscreen, and the panel that carries grille and headlamps. */
    static Solid panels() {
        Outline scuttle = polygon(-700, 566, -700, 470, -400, 440, 0, 430, 400, 440, 700, 470, 700, 566);
        Outline nose = rectangle(-690, 690, 215, 596)
                .minus(rectangle(-345, 345, 385, 800).rounded(36))
                .rounded(22);
        return Solid.of(
                        extrude(scuttle.rounded(30), 700, 742, 16),
                        extrude(nose, 525, 580, 16).facingFront())
                .colored(BODY);
    }

    /** Bumper, undertray, scuttle vents and lamp housings. */
    static Solid trim() {
        Outline bumper = polygon(-750, -520, -750, -622, -380, -655, 380, -655, 750, -622, 750, -520);
        Solid vents = Solid.repeat(9, i -> box(-7, 7, 474, 536, 735, 744, 2).at(-120 + 30 * i, 0, 0));
        return Solid.of(
                extrude(bumper.rounded(48), 252, 345, 20).colored(GRAPHITE),
                box(-560, 560, FRONT, BACK - 20, 215, 290, 0).colored(GREY),
                vents.colored(BLACK),
                extrude(rectangle(392, 672, 418, 562).rounded(60), 570, 588, 4)
                        .facingFront()
                        .onBothSides()
                        .colored(BLACK));
    }

    static Solid headlamps() {
        Solid lens = lathe(50, 585, 49, 595, 42, 602, 28, 608, 12, 611).colored(0xeaf3fb);
        Solid bezel = lathe(58, 585, 58, 594, 55, 598, 50, 597, 49, 590).colored(ALUMINIUM);
        return Solid.repeat(2, i -> Solid.of(lens, bezel).facingFront().at(468 + 128 * i, 0, 490))
                .onBothSides();
    }

    static Solid tyres() {
        Solid tyre = lathe(
                186, 598, 240, 596, 262, 608, 270, 628, 270, 660, 264, 662, 264, 668, 270, 670, 270, 712, 264, 714, 264,
                720, 270, 722, 270, 752, 263, 772, 246, 784, 215, 788, 190, 780, 186, 735);
        return onAxle(tyre).colored(BLACK);
    }

    static Solid wheels() {
        Outline face = circle(0, 0, 192);
        for (int spoke = 0; spoke < 5; spoke++) {
            face = face.minus(polygon(0, 34, -150, 240, 150, 240)
                    .within(circle(0, 0, 168))
                    .rounded(15)
                    .turned(72 * spoke));
        }
        return onAxle(Solid.of(
                extrude(face, 750, 784, 5).colored(ALUMINIUM),
                cylinder(186, 730, 740).colored(BLACK),
                cylinder(130, 730, 746).colored(GREY),
                cylinder(22, 780, 790).colored(GRAPHITE)));
    }

    private static Solid onAxle(Solid wheel) {
        return wheel.facingRight().at(0, AXLE_Y, AXLE_Z).onBothSides();
    }

    static Solid strutMounts() {
        return Solid.of(
                        lathe(76, 704, 76, 711, 73, 714, 42, 714).colored(ALUMINIUM),
                        lathe(40, 712, 38, 726, 30, 733, 14, 735).colored(BLACK),
                        bolt(12).at(0, 0, 734).colored(ZINC),
                        bolt(9).at(-58, 0, 714).around(3).colored(ZINC))
                .at(525, 190, 0)
                .onBothSides();
    }

    /** Open hooks that a cable can be pulled round and left in: one on the right strut tower, two on the bulkhead. */
    static Solid guides() {
        Solid hook = Solid.of(
                extrude(rectangle(-22, 22, -30, 46).rounded(12), -18, 5, 2).facingFront(),
                bolt(8).at(0, 28, 5).facingFront(),
                sweep(6, 26, 0, 0, -12, 0, -66, -12, 0, -66, 44, 0, -80, 62));
        return Solid.of(
                        hook.at(-110, 455, 660),
                        hook.at(90, 455, 660),
                        hook.turned(-6, 0, -45).at(430, 95, 630))
                .colored(ZINC);
    }
}
