package dev.pliant.modelling;

import dev.pliant.math.Vec3;
import dev.pliant.modelling.Solid.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** One flat region in x and y, which may have holes. */
record Outline(Geometry region) {
    private static final GeometryFactory PLANE = new GeometryFactory();

    /** Corners that stray less than this from a straight edge, in mm, are dropped: nobody would see them. */
    private static final double FLATNESS = 0.25;

    /** From x and y of each corner in turn. */
    static Outline polygon(double... corners) {
        Coordinate[] ring = new Coordinate[corners.length / 2 + 1];
        Arrays.setAll(
                ring, i -> new Coordinate(corners[2 * i % corners.length], corners[(2 * i + 1) % corners.length]));
        return new Outline(PLANE.createPolygon(ring));
    }

    static Outline rectangle(double left, double right, double bottom, double top) {
        return polygon(left, bottom, right, bottom, right, top, left, top);
    }

    static Outline circle(double x, double y, double radius) {
        return new Outline(PLANE.createPoint(new Coordinate(x, y)).buffer(radius, Forms.sides(radius) / 4));
    }

    Outline plus(Outline other) {
        return new Outline(region.union(other.region));
    }

    Outline minus(Outline other) {
        return new Outline(region.difference(other.region));
    }

    /** The part that lies inside the other. */
    Outline within(Outline other) {
        return new Outline(region.intersection(other.region));
    }

    /** Turned anticlockwise about the origin. */
    Outline turned(double degrees) {
        return new Outline(
                AffineTransformation.rotationInstance(Math.toRadians(degrees)).transform(region));
    }

    /** What a band stretched round it encloses. */
    Outline hull() {
        return new Outline(region.convexHull());
    }

    /** Wider all round by this much, or narrower if it is negative. */
    Outline grown(double distance) {
        return new Outline(region.buffer(distance, Forms.arcSteps(Math.abs(distance))));
    }

    /** With its outer corners rounded. */
    Outline rounded(double radius) {
        return grown(-radius).grown(radius);
    }

    /** The outer edge anticlockwise, then each hole's clockwise, at z = 0. */
    List<List<Vec3>> edges() {
        Polygon polygon = (Polygon)
                DouglasPeuckerSimplifier.simplify(region, FLATNESS).norm().reverse();
        List<List<Vec3>> edges = new ArrayList<>();
        edges.add(corners(polygon.getExteriorRing()));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
            edges.add(corners(polygon.getInteriorRingN(hole)));
        }
        return edges;
    }

    /** Anticlockwise triangles between exactly the corners of these edges, at z = 0. */
    static List<Triangle> fill(List<List<Vec3>> edges) {
        LinearRing[] all = edges.stream()
                .map(edge -> {
                    Coordinate[] ring = new Coordinate[edge.size() + 1];
                    Arrays.setAll(ring, i -> coordinate(edge.get(i % edge.size())));
                    return PLANE.createLinearRing(ring);
                })
                .toArray(LinearRing[]::new);
        Polygon face = PLANE.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
        if (!face.isValid()) {
            throw new IllegalArgumentException("a face crosses itself: round its rim less, or its corners more");
        }
        Geometry pieces = ConstrainedDelaunayTriangulator.triangulate(face);
        List<Triangle> triangles = new ArrayList<>();
        for (int i = 0; i < pieces.getNumGeometries(); i++) {
            List<Vec3> corners = corners(((Polygon) pieces.getGeometryN(i).norm()).getExteriorRing());
            triangles.add(new Triangle(corners.get(0), corners.get(2), corners.get(1)));
        }
        return triangles;
    }

    private static Coordinate coordinate(Vec3 point) {
        return new Coordinate(point.x(), point.y());
    }

    private static List<Vec3> corners(LineString ring) {
        return Arrays.stream(ring.getCoordinates(), 0, ring.getNumPoints() - 1)
                .map(corner -> new Vec3(corner.x, corner.y, 0))
                .toList();
    }
}
