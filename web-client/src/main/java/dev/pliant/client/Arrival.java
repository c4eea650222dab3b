package dev.pliant.client;

import dev.pliant.geometry.Bounds;
import dev.pliant.math.Vec3;
import java.util.List;

/**
 * Where a newcomer in a headset stands: on the nearest free floor beside the work, facing it, and by choice at the
 * scene's front. A scene that is only a bench top gets a floor a bench's height beneath it.
 *
 * @param heading as in {@link Stance}
 */
record Arrival(Vec3 feet, double heading) {
    /** Work that is wider than this, in m, is walked about in; narrower work is stood at. */
    static final double WALKED = 3;

    /** Heights above the floor, in m: of work on a bench, of the lowest work that needs no kneeling, and of the eyes. */
    private static final double BENCH = 1;

    private static final double LOW = 0.55;
    private static final double EYES = 1.6;

    /** What is walked about in may lie this much below the floor that it is seen from, in m. */
    private static final double STEP = 0.3;

    /** A person takes up a circle of this radius, in m. */
    private static final double BODY = 0.2;

    /** Places are tried this far apart, in m, and so many on each side of the work. */
    private static final double PACE = 0.1;

    private static final int PACES = 16;

    /** Drawbacks of a place, as metres of extra distance: each quarter turn from the front, a hidden view, a crowd. */
    private static final double SIDE = 0.7;

    private static final double HIDDEN = 0.5;
    private static final double TAKEN = 2;

    /** Finds the place beside the work, where the scene's lowest point is at {@code ground}, clear of others' heads. */
    static Arrival at(Bodies bodies, Bounds work, double ground, List<Vec3> others) {
        boolean walked = width(work) > WALKED;
        Vec3 centre = work.centre();
        double highest = walked ? work.min().z() + STEP : centre.z() - LOW;
        double bare = ground <= highest ? ground : centre.z() - BENCH;
        Arrival best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int quarters : new int[] {0, 1, -1, 2}) {
            double heading = quarters * Math.PI / 2;
            for (int pace = 0; pace < PACES; pace++) {
                Vec3 spot = beside(work, heading, pace);
                double surface = surface(bodies, spot, highest + EYES);
                Vec3 feet = new Vec3(spot.x(), spot.y(), Double.isFinite(surface) ? surface : bare);
                double cost = pace * PACE + Math.abs(quarters) * SIDE;
                if (cost < least && surface <= highest) {
                    cost += drawbacks(bodies, feet.plus(Vec3.Z.times(EYES)), centre, others);
                    best = cost < least ? new Arrival(feet, heading) : best;
                    least = Math.min(least, cost);
                }
            }
        }
        return best != null ? best : onTop(bodies, work);
    }

    /** The greater of a box's two level sides. */
    static double width(Bounds box) {
        return Math.max(box.size().x(), box.size().y());
    }

    /** Work that lies on a wide floor is stood beside, on that floor. */
    private static Arrival onTop(Bodies bodies, Bounds work) {
        Vec3 spot = beside(work, 0, PACES / 4);
        double surface = surface(bodies, spot, work.min().z() + STEP);
        return new Arrival(
                new Vec3(
                        spot.x(),
                        spot.y(),
                        Double.isFinite(surface) ? surface : work.min().z()),
                0);
    }

    private static Vec3 beside(Bounds work, double heading, int pace) {
        Vec3 back = new Vec3(Math.sin(heading), -Math.cos(heading), 0);
        double edge = (Math.abs(back.x()) * work.size().x()
                        + Math.abs(back.y()) * work.size().y())
                / 2;
        double clear = width(work) > WALKED ? EYES : BODY + PACE;
        return work.centre().plus(back.times(edge + clear + pace * PACE));
    }

    /** The height of the highest fixed thing below {@code top} where a person would stand; minus infinity for none. */
    private static double surface(Bodies bodies, Vec3 spot, double top) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int x = -1; x <= 1; x++) {
            for (int y = -1; y <= 1; y++) {
                Ray down = new Ray(new Vec3(spot.x() + x * BODY, spot.y() + y * BODY, top), Vec3.Z.times(-1));
                Part.Hit hit = bodies.cast(down, Double.MAX_VALUE, part -> !part.movable());
                highest = hit == null ? highest : Math.max(highest, hit.point().z());
            }
        }
        return highest;
    }

    private static double drawbacks(Bodies bodies, Vec3 eyes, Vec3 work, List<Vec3> others) {
        double cost = Picker.inSight(bodies, eyes, work, BODY) ? 0 : HIDDEN;
        for (Vec3 head : others) {
            cost += new Vec3(head.x(), head.y(), eyes.z()).distanceTo(eyes) < 3 * BODY ? TAKEN : 0;
        }
        return cost;
    }
}
