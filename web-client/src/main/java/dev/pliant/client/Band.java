package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;

/** The way that a tie's band runs: tight round its cables, where they are drawn, and straight from one to the next. */
final class Band {
    /** Points on the way round; with a multiple of four, one faces along each of the tie's axes. */
    static final int CORNERS = 32;

    /** A new tie draws its cables in from this far outside its radius, in m. */
    private static final double SLACK = 0.05;

    private Band() {}

    private record Section(Vec3 centre, double radius) {}

    /** The band's inside, in the tie's own coordinates. Point k faces k / CORNERS of a turn from own y toward own z. */
    static List<Vec3> round(Bodies bodies, List<String> cables, Pose tie, double radius) {
        List<Section> sections = new ArrayList<>();
        for (String id : new LinkedHashSet<>(cables)) {
            List<Section> found = sections(bodies.cable(id), tie.inverse(), radius + SLACK);
            sections.addAll(found.subList(0, Math.min(found.size(), Collections.frequency(cables, id))));
        }
        if (sections.isEmpty()) {
            sections.add(new Section(Vec3.ZERO, radius));
        }
        List<Vec3> band = new ArrayList<>();
        for (int corner = 0; corner < CORNERS; corner++) {
            double angle = 2 * Math.PI * corner / CORNERS;
            Vec3 outward = new Vec3(0, Math.cos(angle), Math.sin(angle));
            Section outermost =
                    Collections.max(sections, Comparator.comparingDouble(one -> one.centre.dot(outward) + one.radius));
            band.add(outermost.centre.plus(outward.times(outermost.radius)));
        }
        return band;
    }

    /** Where a cable passes through the tie's plane within reach, the nearest first. */
    private static List<Section> sections(Cable cable, Pose toOwn, double reach) {
        List<Section> sections = new ArrayList<>();
        List<Vec3> points = cable.shape().points();
        double from = toOwn.apply(points.get(0)).x();
        for (int segment = 0; segment < cable.shape().segments(); segment++) {
            double to = toOwn.apply(points.get(segment + 1)).x();
            if ((from < 0) != (to < 0)) {
                Vec3 own = toOwn.apply(cable.shape().position(segment + from / (from - to)));
                if (own.length() < reach) {
                    sections.add(new Section(new Vec3(0, own.y(), own.z()), cable.outerRadius()));
                }
            }
            from = to;
        }
        sections.sort(Comparator.comparingDouble(section -> section.centre.length()));
        return sections;
    }
}
