package dev.pliant.scene;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;

/** The form of a part, in its own coordinates. */
public sealed interface Shape {
    /** Centred on the origin. */
    record Box(Vec3 size) implements Shape {}

    /** Centred on the origin, along z. */
    record Cylinder(double radius, double length) implements Shape {}

    /** Centred on the origin. */
    record Sphere(double radius) implements Shape {}

    /** The triangles of a CAD file, in metres with z up; {@code file} is its name as the scene gives it. */
    record Mesh(String file, TriangleMesh triangles) implements Shape {}
}
