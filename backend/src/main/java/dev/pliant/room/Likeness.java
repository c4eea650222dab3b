package dev.pliant.room;

import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage.Finding;
import dev.pliant.protocol.Snapshot;
import java.util.List;
import java.util.Objects;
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

    /** In m: what a cable may be out of date by while its harness moves. It is a pixel in a close-up 0.1 m wide. */
    private static final double ROUGH_DISTANCE = 1e-4;

    /** In radians: moves the stripe of a 10 mm cable by that distance. */
    private static final double ROUGH_ANGLE = 0.02;

    /** A force may then be out by this share and this many N: it flickers by more than that. */
    private static final double ROUGH_SHARE = 0.05;

    private static final double ROUGH_NOISE = 0.05;

    /** In m: a finding's mark only says roughly where, and all of them are sent again when one moves. */
    private static final double MARK_DISTANCE = 2e-3;

    private Likeness() {}

    /** Whether a cable that is still being stepped has not moved enough to see. */
    static boolean cablesRoughly(Snapshot.Cable a, Snapshot.Cable b) {
        return lists(a.points(), b.points(), (p, q) -> gap(p, q) <= ROUGH_DISTANCE)
                && lists(a.normals(), b.normals(), (p, q) -> gap(p, q) <= ROUGH_ANGLE)
                && lists(a.tensions(), b.tensions(), (p, q) -> roughly(Math.abs(p - q), Math.abs(p)));
    }

    /** For plugs, which are small enough for the rough angle. */
    static boolean partsRoughly(Snapshot.Part a, Snapshot.Part b) {
        return gap(a.position(), b.position()) <= ROUGH_DISTANCE && turns(a.rotation(), b.rotation(), ROUGH_ANGLE);
    }

    static boolean holdsRoughly(Snapshot.Hold a, Snapshot.Hold b) {
        return gap(a.position(), b.position()) <= ROUGH_DISTANCE
                && gap(a.direction(), b.direction()) <= ROUGH_ANGLE
                && roughly(gap(a.force(), b.force()), Wire.vector(a.force()).length());
    }

    static boolean fasteners(Snapshot.Fastener a, Snapshot.Fastener b) {
        return a.closed() == b.closed()
                && a.bodies().equals(b.bodies())
                && placements(a.placement(), b.placement())
                && loads(a.force(), b.force());
    }

    static boolean fastenersRoughly(Snapshot.Fastener a, Snapshot.Fastener b) {
        return a.closed() == b.closed()
                && a.bodies().equals(b.bodies())
                && gap(a.placement().position(), b.placement().position()) <= ROUGH_DISTANCE
                && turns(a.placement().rotation(), b.placement().rotation(), ROUGH_ANGLE)
                && roughly(gap(a.force(), b.force()), Wire.vector(a.force()).length());
    }

    static boolean contacts(Snapshot.Contact a, Snapshot.Contact b) {
        return a.first().equals(b.first())
                && a.second().equals(b.second())
                && gap(a.position(), b.position()) <= ROUGH_DISTANCE
                && loads(a.force(), b.force());
    }

    static boolean cables(Snapshot.Cable a, Snapshot.Cable b) {
        return lists(a.points(), b.points(), Likeness::places)
                && lists(a.normals(), b.normals(), Likeness::directions)
                && lists(a.tensions(), b.tensions(), Likeness::figures)
                && figures(1 / a.minBendRadius(), 1 / b.minBendRadius())
                && figures(a.twist(), b.twist());
    }

    static boolean parts(Snapshot.Part a, Snapshot.Part b) {
        return places(a.position(), b.position()) && turns(a.rotation(), b.rotation(), ANGLE);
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
                && Objects.equals(a.ghost(), b.ghost())
                && loads(a.force(), b.force());
    }

    static boolean findings(Finding a, Finding b) {
        return a.body().equals(b.body())
                && a.message().equals(b.message())
                && gap(a.position(), b.position()) <= MARK_DISTANCE;
    }

    static <T> boolean lists(List<T> a, List<T> b, BiPredicate<T, T> alike) {
        return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> alike.test(a.get(i), b.get(i)));
    }

    private static boolean placements(Placement a, Placement b) {
        return places(a.position(), b.position()) && turns(a.rotation(), b.rotation(), ANGLE);
    }

    private static boolean turns(Rotation p, Rotation q, double angle) {
        return Math.abs(p.x() * q.x() + p.y() * q.y() + p.z() * q.z() + p.w() * q.w()) >= Math.cos(angle / 2);
    }

    private static boolean roughly(double difference, double force) {
        return difference <= ROUGH_NOISE + ROUGH_SHARE * force;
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
