package dev.pliant.modelling;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.modelling.Solid.Triangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The ways to make a solid. Each lays a skin over a row of rings. */
final class Forms {
    private Forms() {}

    /** The sides of a circle that looks round at arm's length: a multiple of four. */
    static int sides(double radius) {
        return 4 * (int) Math.max(4, Math.min(12, Math.ceil(Math.sqrt(radius) * 0.75)));
    }

    /** The steps of a rounded corner's quarter circle; a tiny one is a chamfer. */
    static int arcSteps(double radius) {
        if (radius <= 5) {
            return 1;
        }
        return radius <= 30 ? 3 : 5;
    }

    /** Between these limits, with all edges rounded. */
    static Solid box(double left, double right, double front, double back, double bottom, double top, double radius) {
        Outline plan = Outline.rectangle(left, right, front, back);
        return extrude(radius == 0 ? plan : plan.rounded(1.3 * radius), bottom, top, radius);
    }

    /** From one height to another. The rims are rounded by a radius that is less than that of any outer corner. */
    static Solid extrude(Outline outline, double bottom, double top, double radius) {
        List<List<Vec3>> edges = outline.edges();
        int steps = radius == 0 ? 0 : arcSteps(radius);
        List<Triangle> triangles = new ArrayList<>();
        for (List<Vec3> edge : edges) {
            List<List<Vec3>> rings = new ArrayList<>();
            for (int step = 0; step <= steps; step++) {
                double angle = Math.PI / 2 * step / Math.max(1, steps);
                double inward = radius * (1 - StrictMath.cos(angle));
                double beyond = radius * StrictMath.sin(angle);
                rings.add(0, inset(edge, inward, bottom + radius - beyond));
                rings.add(inset(edge, inward, top - radius + beyond));
            }
            triangles.addAll(skin(rings));
        }
        Solid lid = new Solid(
                Outline.fill(edges.stream().map(edge -> inset(edge, radius, 0)).toList()));
        return Solid.of(
                new Solid(triangles), lid.at(0, 0, top), lid.at(0, 0, bottom).insideOut());
    }

    /** Turned about z from radius and height of each point in turn; the ends are closed flat. */
    static Solid lathe(double... profile) {
        double widest = 0;
        for (int i = 0; i < profile.length; i += 2) {
            widest = Math.max(widest, profile[i]);
        }
        List<List<Vec3>> rings = new ArrayList<>();
        for (int i = 0; i < profile.length; i += 2) {
            Vec3 centre = Vec3.Z.times(profile[i + 1]);
            rings.add(ring(profile[i], sides(widest), centre::plus));
        }
        return loft(rings);
    }

    /** Along z, with a chamfer on top. */
    static Solid cylinder(double radius, double bottom, double top) {
        double chamfer = Math.min(radius, top - bottom) / 6;
        return lathe(radius, bottom, radius, top - chamfer, radius - chamfer, top);
    }

    /** A hexagon head, standing on z = 0. */
    static Solid bolt(double radius) {
        return loft(List.of(
                ring(radius, 6, point -> point),
                ring(radius, 6, Vec3.Z.times(0.8 * radius)::plus),
                ring(0.7 * radius, 6, Vec3.Z.times(radius)::plus)));
    }

    /** A round bar through x, y and z of each corner in turn, bent within {@code reach} of the corners. */
    static Solid sweep(double radius, double reach, double... corners) {
        List<Vec3> line = bent(corners, reach);
        List<List<Vec3>> rings = new ArrayList<>();
        Quat frame = Quat.IDENTITY;
        for (int i = 0; i < line.size(); i++) {
            Vec3 here = line.get(i);
            Vec3 before = here.minus(line.get(Math.max(0, i - 1))).unit();
            Vec3 after = line.get(Math.min(line.size() - 1, i + 1)).minus(here).unit();
            Quat turn = Quat.between(frame.rotate(Vec3.Z), before.plus(after).unit())
                    .times(frame);
            rings.add(ring(radius, sides(radius), point -> turn.rotate(point).plus(here)));
            frame = turn;
        }
        return loft(rings);
    }

    /** A ring of round bar about z, with this radius to the bar's middle. */
    static Solid torus(double radius, double barRadius) {
        int steps = 2 * sides(radius);
        List<List<Vec3>> rings = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            Quat turn = Quat.ofDegrees(Vec3.Z.times(360.0 * (step % steps) / steps));
            rings.add(ring(barRadius, sides(barRadius), at -> turn.rotate(new Vec3(radius + at.x(), 0, at.y()))));
        }
        return Solid.enclosedBy(skin(rings));
    }

    /** A skin over rings of equally many points. The first and last are convex, and are closed flat. */
    static Solid loft(List<List<Vec3>> rings) {
        List<List<Vec3>> closed = new ArrayList<>(rings);
        closed.add(0, centre(rings.get(0)));
        closed.add(centre(rings.get(rings.size() - 1)));
        return Solid.enclosedBy(skin(closed));
    }

    /** Each corner gives way to a parabola that meets both its legs. */
    private static List<Vec3> bent(double[] corners, double reach) {
        int steps = reach < 30 ? 4 : 6;
        List<Vec3> line = new ArrayList<>(List.of(Vec3.at(corners, 0)));
        for (int at = 3; at < corners.length - 3; at += 3) {
            Vec3 corner = Vec3.at(corners, at);
            Vec3 from = leg(corner, Vec3.at(corners, at - 3), reach);
            Vec3 to = leg(corner, Vec3.at(corners, at + 3), reach);
            for (int step = 0; step <= steps; step++) {
                double share = (double) step / steps;
                line.add(from.toward(corner, share).toward(corner.toward(to, share), share));
            }
        }
        line.add(Vec3.at(corners, corners.length - 3));
        return line;
    }

    private static Vec3 leg(Vec3 corner, Vec3 next, double reach) {
        return corner.toward(next, Math.min(0.48, reach / corner.distanceTo(next)));
    }

    private static List<Vec3> ring(double radius, int sides, UnaryOperator<Vec3> place) {
        return IntStream.range(0, sides)
                .mapToDouble(side -> 2 * Math.PI * side / sides)
                .mapToObj(angle -> place.apply(new Vec3(StrictMath.cos(angle), StrictMath.sin(angle), 0).times(radius)))
                .toList();
    }

    private static List<Vec3> centre(List<Vec3> ring) {
        return Collections.nCopies(
                ring.size(), ring.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / ring.size()));
    }

    /** The edge with each side moved to its left by a distance, at a height. */
    private static List<Vec3> inset(List<Vec3> edge, double distance, double height) {
        List<Vec3> moved = new ArrayList<>();
        for (int i = 0; i < edge.size(); i++) {
            Vec3 here = edge.get(i);
            Vec3 before = Vec3.Z
                    .cross(here.minus(edge.get(Math.floorMod(i - 1, edge.size()))))
                    .unit();
            Vec3 after =
                    Vec3.Z.cross(edge.get((i + 1) % edge.size()).minus(here)).unit();
            Vec3 mitre = before.plus(after).times(distance / (1 + before.dot(after)));
            moved.add(here.plus(mitre).plus(Vec3.Z.times(height)));
        }
        return moved;
    }

    private static List<Triangle> skin(List<List<Vec3>> rings) {
        List<Triangle> triangles = new ArrayList<>();
        for (int row = 1; row < rings.size(); row++) {
            List<Vec3> lower = rings.get(row - 1);
            List<Vec3> upper = rings.get(row);
            for (int i = 0; i < lower.size(); i++) {
                int next = (i + 1) % lower.size();
                triangles.add(new Triangle(lower.get(i), lower.get(next), upper.get(next)));
                triangles.add(new Triangle(lower.get(i), upper.get(next), upper.get(i)));
            }
        }
        return triangles;
    }
}
