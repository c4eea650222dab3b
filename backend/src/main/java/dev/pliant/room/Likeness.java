package dev.pliant.room;

import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage.Finding;
import dev.pliant.protocol.Snapshot;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Whether two states of a thing look the same to people, so that the later need not be sent. */
final class Likeness {
    /** In m: one step of the protocol's grid. */
    private static final double DISTANCE = 1e-5;

    /** In radians: moves a point on a cable's skin, or 0.1 m out on a part, by less than 0.1 mm. */
    private static final double ANGLE = 5e-4;

    /** The share by which a figure may be out of date: it is shown to three digits at most. */
    private static final double SHARE = 0.005;

    /** In N, N m or 1/m: figures this near to each other are noise round zero. */
    private static final double NOISE = 1e-3;

    private Likeness() {}

    static boolean cables(Snapshot.Cable a, Snapshot.Cable b) {
        return lists(a.points(), b.points(), Likeness::places)
                && lists(a.normals(), b.normals(), Likeness::directions)
                && lists(a.tensions(), b.tensions(), Likeness::figures)
                && figures(1 / a.minBendRadius(), 1 / b.minBendRadius())
                && figures(a.twist(), b.twist());
    }

    static boolean parts(Snapshot.Part a, Snapshot.Part b) {
        Rotation p = a.rotation();
        Rotation q = b.rotation();
        double cosine = p.x() * q.x() + p.y() * q.y() + p.z() * q.z() + p.w() * q.w();
        return places(a.position(), b.position()) && Math.abs(cosine) >= Math.cos(ANGLE / 2);
    }

    static boolean holds(Snapshot.Hold a, Snapshot.Hold b) {
        return places(a.position(), b.position())
                && directions(a.direction(), b.direction())
                && loads(a.force(), b.force())
                && loads(a.torque(), b.torque());
    }

    static boolean grips(Snapshot.Grip a, Snapshot.Grip b) {
        return a.person() == b.person()
                && a.hand() == b.hand()
                && a.body().equals(b.body())
                && a.at() == b.at()
                && a.sequence() == b.sequence()
                && a.atLimit() == b.atLimit()
                && places(a.point(), b.point())
                && places(a.target(), b.target())
                && loads(a.force(), b.force());
    }

    static boolean findings(Finding a, Finding b) {
        return a.body().equals(b.body()) && a.message().equals(b.message()) && places(a.position(), b.position());
    }

    static <T> boolean lists(List<T> a, List<T> b, BiPredicate<T, T> alike) {
        return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> alike.test(a.get(i), b.get(i)));
    }

    private static boolean places(Point a, Point b) {
        return gap(a, b) <= DISTANCE;
    }

    private static boolean directions(Point a, Point b) {
        return gap(a, b) <= ANGLE;
    }

    private static boolean loads(Point a, Point b) {
        return gap(a, b) <= NOISE + SHARE * Wire.vector(a).length();
    }

    private static boolean figures(double a, double b) {
        return a == b || Math.abs(a - b) <= NOISE + SHARE * Math.abs(a);
    }

    private static double gap(Point a, Point b) {
        return Wire.vector(a).distanceTo(Wire.vector(b));
    }
}
