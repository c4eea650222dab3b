package dev.pliant.client;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Maps a quantity to a level from 0 to 1, the same for all cables so that one legend serves. Level 1 is the alarming
 * end: the tightest bend, the highest tension.
 *
 * @param calm the value at level 0, in m or N
 * @param alarming the value at level 1
 */
record ColorScale(Quantity quantity, double calm, double alarming) {
    static final ColorScale NONE = new ColorScale(Quantity.NONE, 0, 1);

    /** Tensions under this, in N, are not worth the whole scale: the protocol carries them to 0.2 mN. */
    private static final double LEAST_TENSION = 0.01;

    /** Where a maker gives no limit, the scale is laid out as for the usual one, in diameters. */
    private static final double USUAL_BEND_LIMIT = 4;

    enum Quantity {
        NONE,
        BEND_RADIUS,
        TENSION
    }

    /** A logarithmic scale between round numbers that has every cable's limit well inside it. */
    static ColorScale ofBendRadius(Collection<Cable> cables) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Cable cable : cables) {
            double limit = cable.bendLimit() > 0 ? cable.bendLimit() : USUAL_BEND_LIMIT * 2 * cable.radius();
            least = Math.min(least, limit);
            most = Math.max(most, limit);
        }
        return cables.isEmpty() ? NONE : new ColorScale(Quantity.BEND_RADIUS, roundUp(5 * most), roundUp(least / 3));
    }

    /** A linear scale from zero. It keeps the present range while that serves, so that the legend does not flicker. */
    ColorScale coveringTension(double highest) {
        boolean serves = quantity == Quantity.TENSION && highest <= alarming && highest > alarming / 4;
        return serves ? this : new ColorScale(Quantity.TENSION, 0, roundUp(Math.max(highest, LEAST_TENSION)));
    }

    /** The next of 1, 2, 5, 10, 20 and so on, in any decade. */
    private static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        double digits = value / decade / (1 + 1e-9);
        return decade * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
    }

    /** The quantity at a place on a cable. */
    double value(CableShape shape, double station) {
        return quantity == Quantity.BEND_RADIUS ? 1 / shape.curvature(station) : shape.tension(station);
    }

    double level(CableShape shape, double station) {
        return quantity == Quantity.NONE ? 0 : level(value(shape, station));
    }

    double level(double value) {
        double level = quantity == Quantity.BEND_RADIUS
                ? Math.log(value / calm) / Math.log(alarming / calm)
                : value / alarming;
        return Math.max(0, Math.min(1, level));
    }

    /** The point of a cable at which the quantity is most alarming. */
    int peak(CableShape shape) {
        int peak = 0;
        for (int point = 1; point <= shape.segments(); point++) {
            double value = value(shape, point);
            if (quantity == Quantity.BEND_RADIUS ? value < value(shape, peak) : value > value(shape, peak)) {
                peak = point;
            }
        }
        return peak;
    }

    /** Round values to write on the legend, from level 0 to level 1. */
    List<Double> ticks() {
        if (quantity != Quantity.BEND_RADIUS) {
            return List.of(calm, alarming / 2, alarming);
        }
        List<Double> ticks = new ArrayList<>(List.of(alarming));
        // A fifth of the legend is the width of a label.
        for (double value = alarming; level(value) > 0.19; value = roundUp(1.5 * value)) {
            if (level(ticks.get(0)) - level(value) > 0.19) {
                ticks.add(0, value);
            }
        }
        ticks.add(0, calm);
        return ticks;
    }
}
