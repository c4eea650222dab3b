package dev.pliant.material;

/**
 * How a cable keeps part of a bend, as copper does. It bends elastically down to a radius, and beyond that with only a
 * share of its stiffness; let go, it springs back by its moment over its full stiffness.
 *
 * @param radius the bend radius at which it yields, in m; 0 if it never does
 * @param hardening the share of EI that is left past that, above 0 and below 1
 */
public record Yielding(double radius, double hardening) {
    public static final Yielding NEVER = new Yielding(0, 0.1);
}
