package dev.pliant.protocol;

/** Where a rigid thing is: its own coordinates are turned by {@code rotation}, then shifted to {@code position}. */
public record Placement(Point position, Rotation rotation) {}
