package dev.pliant.client;

import dev.pliant.material.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The vertices once round a cable's section, anticlockwise about its tangent, with x along the material's normal and y
 * along the binormal. The first comes again at the end, where the texture wraps; a sharp edge has one for each side.
 */
final class Profile {
    /** Enough that a hose filling a tenth of the screen still looks round. */
    private static final int ROUND_SIDES = 16;

    /** An ellipse is larger than its thickness says, and turns fastest at its edges. */
    private static final int ELLIPSE_SIDES = 24;

    /** In m from the centre line, with the outline's unit normal there. */
    private record Vertex(double x, double y, double normalX, double normalY) {}

    private final List<Vertex> vertices = new ArrayList<>();
    private final boolean sharp;

    Profile(Section section, double radius) {
        sharp = section.shape() == Section.Shape.POLYGON;
        switch (section.shape()) {
            case ROUND -> ellipse(radius, radius, ROUND_SIDES);
            case ELLIPSE -> ellipse(radius, section.width() / 2, ELLIPSE_SIDES);
            case FLAT -> strip(radius, section.width() / 2 - radius);
            case POLYGON -> polygon(section.outerRadius(radius), section.sides());
        }
    }

    /** The x and y of each vertex in turn. */
    double[] places() {
        return pairs(Vertex::x, Vertex::y);
    }

    /** The x and y of each vertex's normal in turn. */
    double[] normals() {
        return pairs(Vertex::normalX, Vertex::normalY);
    }

    private double[] pairs(ToDoubleFunction<Vertex> first, ToDoubleFunction<Vertex> second) {
        double[] pairs = new double[2 * vertices.size()];
        for (int i = 0; i < pairs.length; i++) {
            pairs[i] = (i % 2 == 0 ? first : second).applyAsDouble(vertices.get(i / 2));
        }
        return pairs;
    }

    /** The number of the first vertex of each side, which ends at the next. */
    int[] sides() {
        int[] sides = new int[sharp ? vertices.size() / 2 : vertices.size() - 1];
        for (int side = 0; side < sides.length; side++) {
            sides[side] = sharp ? 2 * side : side;
        }
        return sides;
    }

    /** For each vertex, the share of the way round, by length, so that stripes keep their width on any section. */
    float[] shares() {
        double[] lengths = new double[vertices.size()];
        for (int i = 1; i < lengths.length; i++) {
            double x = vertices.get(i).x - vertices.get(i - 1).x;
            double y = vertices.get(i).y - vertices.get(i - 1).y;
            lengths[i] = lengths[i - 1] + Math.sqrt(x * x + y * y);
        }
        float[] shares = new float[lengths.length];
        for (int i = 0; i < lengths.length; i++) {
            shares[i] = (float) (lengths[i] / lengths[lengths.length - 1]);
        }
        return shares;
    }

    private void ellipse(double halfThickness, double halfWidth, int sides) {
        for (int side = 0; side <= sides; side++) {
            double cosine = Math.cos(2 * Math.PI * (side % sides) / sides);
            double sine = Math.sin(2 * Math.PI * (side % sides) / sides);
            double x = halfWidth * cosine;
            double y = halfThickness * sine;
            double length = Math.sqrt(x * x + y * y);
            vertices.add(new Vertex(halfThickness * cosine, halfWidth * sine, x / length, y / length));
        }
    }

    /** Two half circles, whose centres lie {@code offset} to either side. */
    private void strip(double radius, double offset) {
        Vertex top = new Vertex(radius, 0, 1, 0);
        vertices.add(top);
        for (int way = 1; way >= -1; way -= 2) {
            for (int step = 0; step <= ROUND_SIDES / 2; step++) {
                double x = way * Math.cos(2 * Math.PI * step / ROUND_SIDES);
                double y = way * Math.sin(2 * Math.PI * step / ROUND_SIDES);
                vertices.add(new Vertex(radius * x, radius * y + way * offset, x, y));
            }
        }
        vertices.add(top);
    }

    private void polygon(double outerRadius, int sides) {
        for (int side = 0; side < sides; side++) {
            double facing = Math.PI + 2 * Math.PI * side / sides;
            for (int corner = side; corner <= side + 1; corner++) {
                double angle = Math.PI + Math.PI * (2 * (corner % sides) - 1) / sides;
                vertices.add(new Vertex(
                        outerRadius * Math.cos(angle),
                        outerRadius * Math.sin(angle),
                        Math.cos(facing),
                        Math.sin(facing)));
            }
        }
    }
}
