package dev.pliant.protocol;

/** A position in metres, a direction or a force in newtons, with z up. */
public record Point(double x, double y, double z) {}
