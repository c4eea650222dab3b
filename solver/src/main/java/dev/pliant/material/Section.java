package dev.pliant.material;

/**
 * The outline of a cable across its length. The material's diameter is its thickness, along the normal; its width lies
 * along the binormal.
 *
 * @param sides of a polygon, whose diameter is that of the circle within it, and one side of which faces away from the
 *     normal; otherwise 0
 * @param width of an ellipse or a flat strip, in m, no less than the diameter; otherwise 0
 */
public record Section(Shape shape, int sides, double width) {
    public static final Section ROUND = new Section(Shape.ROUND, 0, 0);

    /** A flat strip has half-round edges. */
    public enum Shape {
        ROUND,
        POLYGON,
        ELLIPSE,
        FLAT
    }

    /** How far the outline's furthest point is from the centre line, for half the diameter {@code radius}. */
    public double outerRadius(double radius) {
        return switch (shape) {
            case ROUND -> radius;
            case POLYGON -> radius / StrictMath.cos(Math.PI / sides);
            case ELLIPSE, FLAT -> width / 2;
        };
    }

    /** How far the outline reaches in a unit direction that has these parts along the normal and the binormal. */
    public double reach(double radius, double alongNormal, double alongBinormal) {
        return switch (shape) {
            case ROUND -> radius;
            case POLYGON -> radius * polygonReach(alongNormal, alongBinormal);
            case ELLIPSE -> Math.sqrt(square(radius * alongNormal) + square(width / 2 * alongBinormal));
            case FLAT -> radius + (width / 2 - radius) * Math.abs(alongBinormal);
        };
    }

    private double polygonReach(double alongNormal, double alongBinormal) {
        double side = 2 * Math.PI / sides;
        double fromFlat = Math.abs(StrictMath.atan2(alongBinormal, -alongNormal));
        return StrictMath.cos(fromFlat - side * (Math.floor(fromFlat / side) + 0.5)) / StrictMath.cos(side / 2);
    }

    private static double square(double value) {
        return value * value;
    }
}
