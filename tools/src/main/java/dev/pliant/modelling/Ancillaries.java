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
import static dev.pliant.modelling.Palette.BLUE;
import static dev.pliant.modelling.Palette.GRAPHITE;
import static dev.pliant.modelling.Palette.GREY;
import static dev.pliant.modelling.Palette.IVORY;
import static dev.pliant.modelling.Palette.PINK;
import static dev.pliant.modelling.Palette.RED;
import static dev.pliant.modelling.Palette.STEEL;
import static dev.pliant.modelling.Palette.YELLOW;
import static dev.pliant.modelling.Palette.ZINC;

/** What stands round the engine. */
final class Ancillaries {
    private Ancillaries() {}

    static Solid radiatorCore() {
        return Solid.of(
                box(-330, 330, -506, -470, 285, 580, 0).colored(GRAPHITE),
                Solid.repeat(20, i -> box(-328, 328, -510, -466, 0, 4, 0).at(0, 0, 304 + 13.5 * i))
                        .colored(ALUMINIUM),
                Solid.repeat(21, i -> box(-1, 1, -508, -468, 290, 575, 0).at(-300 + 30 * i, 0, 0))
                        .colored(GREY));
    }

    static Solid radiator() {
        Solid cap = Solid.of(
                cylinder(17, 630, 648),
                cylinder(26, 646, 656).colored(STEEL),
                box(-36, 36, -9, 9, 648, 654, 2).colored(STEEL),
                cylinder(14, 655, 658).colored(YELLOW));
        return Solid.of(
                        box(-348, 348, -524, -452, 570, 634, 16),
                        box(324, 350, -530, -454, 285, 590, 5).onBothSides(),
                        cap.at(240, -488, 0),
                        Engine.outlet(0, 0, 0).turned(0, 0, 180).at(-150, -454, 604))
                .colored(ALUMINIUM);
    }

    /** Two fans, behind guards too close for a cable to slip through. */
    static Solid fanShroud() {
        Outline plate = rectangle(-322, 322, 288, 566)
                .rounded(20)
                .minus(circle(-158, 428, 118))
                .minus(circle(158, 428, 118));
        Solid blade = extrude(polygon(30, -14, 110, -30, 112, 26, 30, 14).rounded(10), -1, 1, 0)
                .turned(22, 0, 0)
                .at(0, 0, 444);
        Solid fan = Solid.of(
                extrude(circle(0, 0, 126).minus(circle(0, 0, 117)), 415, 455, 0),
                blade.around(7).colored(IVORY),
                cylinder(42, 404, 462),
                box(38, 120, -2, 2, 416, 422, 0).around(24));
        return Solid.of(extrude(plate, 446, 470, 4), fan.at(158, 428, 0), fan.at(-158, 428, 0))
                .facingFront()
                .colored(GRAPHITE);
    }

    static Solid battery() {
        Solid post = Solid.of(cylinder(20, 566, 573), lathe(10, 572, 9, 594).colored(ALUMINIUM));
        Solid minus = box(-11, 11, -2.5, 2.5, 566, 569, 0).colored(IVORY);
        return Solid.of(
                        box(-88, 88, -125, 125, 368, 548, 7).colored(IVORY),
                        box(-93, 93, -130, 130, 536, 568, 7).colored(GRAPHITE),
                        box(-89, 89, -90, 90, 440, 516, 0).colored(BLUE),
                        box(-62, 62, -126, 126, 440, 516, 0).colored(BLUE),
                        box(-96, 96, -133, 133, 362, 392, 4).colored(BLACK),
                        Solid.repeat(6, i -> cylinder(12, 566, 571).at(-50, -90 + 36 * i, 0))
                                .colored(BLACK),
                        post.at(56, 95, 0).colored(RED),
                        Solid.of(minus, minus.turned(0, 0, 90)).at(56, 56, 0),
                        post.at(56, -95, 0).colored(BLUE),
                        minus.turned(0, 0, 90).at(56, -56, 0))
                .at(505, -345, 0);
    }

    static Solid coolantReservoir() {
        return Solid.of(
                        box(-72, 72, -62, 62, 500, 612, 26).colored(PINK),
                        box(-73, 73, -63, 63, 560, 690, 28),
                        extrude(rectangle(-78, 78, -68, 68).rounded(40), 592, 601, 2),
                        cylinder(24, 685, 704),
                        box(-50, 50, 40, 90, 570, 660, 5).colored(GRAPHITE),
                        Solid.of(
                                        cylinder(32, 700, 722),
                                        box(28, 35, -4, 4, 701, 718, 0).around(10))
                                .colored(BLUE))
                .at(335, 385, 0)
                .colored(IVORY);
    }

    static Solid airBox() {
        Solid bellows = Solid.repeat(
                5, i -> lathe(35, 0, 42, 5, 42, 8, 35, 13).facingRight().at(-392 + 16 * i, -170, 505));
        return Solid.of(
                        box(-622, -400, -480, -210, 365, 520, 20).colored(BLACK),
                        extrude(rectangle(-628, -394, -486, -204).rounded(32), 496, 510, 3),
                        box(-618, -404, -476, -214, 480, 575, 26),
                        Solid.repeat(6, i -> box(-580, -442, -5, 5, 570, 579, 2).at(0, -425 + 32 * i, 0)),
                        Solid.of(sweep(36, 45, -480, -260, 505, -480, -170, 505, -300, -170, 505), bellows)
                                .colored(BLACK))
                .colored(GRAPHITE);
    }

    /** On the bulkhead, with a gland toward the front where the cable ends 30 mm out. */
    static Solid fuseBox() {
        return Solid.of(
                        box(-410, -250, 350, 475, 640, 782, 12).colored(BLACK),
                        box(-415, -245, 345, 480, 772, 796, 9),
                        extrude(polygon(-352, 390, -308, 390, -330, 430).rounded(3), 790, 797, 0)
                                .colored(YELLOW),
                        Solid.of(
                                        bolt(19).colored(ZINC),
                                        lathe(13, 0, 13, 24, 10, 32).colored(BLACK))
                                .facingFront()
                                .at(-300, 350, 745))
                .colored(GRAPHITE);
    }
}
