package dev.pliant.world;

import dev.pliant.geometry.Box;
import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.Primitives;
import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.MassProperties;
import dev.pliant.rigid.RigidBody;
import dev.pliant.scene.Settings;
import dev.pliant.scene.Shape;

/** A part's shape as the solver takes it: triangles, and a surface that lies {@code rounding} outside them. */
record PartShape(MeshTree tree, double rounding) {
    /** The radius given to a shape with no extent, in m. */
    private static final double SPECK = 1e-3;

    static PartShape of(Shape shape) {
        if (shape instanceof Shape.Box box) {
            return new PartShape(Primitives.box(box.size()).tree(), 0);
        } else if (shape instanceof Shape.Cylinder cylinder) {
            return new PartShape(
                    Primitives.cylinder(cylinder.radius(), cylinder.length()).tree(), 0);
        } else if (shape instanceof Shape.Sphere sphere) {
            return new PartShape(MeshTree.POINT, sphere.radius());
        }
        return new PartShape(((Shape.Mesh) shape).triangles().tree(), 0);
    }

    /** A body of this shape and mass that is free to move. */
    RigidBody body(double mass, Pose pose, Settings settings) {
        MassProperties properties = rounding > 0 || tree.isEmpty()
                ? MassProperties.ofBall(mass, radius(Vec3.ZERO))
                : MassProperties.of(tree.mesh(), mass);
        return new RigidBody(properties, radius(properties.centre()), pose, settings.gravity(), settings.airDamping());
    }

    /** A body that is fixed or driven, so that its inertia need not be worked out from its triangles. */
    RigidBody weightlessBody(double mass, Pose pose) {
        double radius = radius(Vec3.ZERO);
        return new RigidBody(MassProperties.ofBall(mass, radius), radius, pose, Vec3.ZERO, 0);
    }

    /** A bound on its distance from a point in own coordinates. */
    private double radius(Vec3 centre) {
        if (tree.isEmpty()) {
            return SPECK;
        }
        Box box = tree.box(MeshTree.ROOT, new Box());
        return box.max.copy().minus(centre).max(centre.minus(box.min.copy())).length() + rounding;
    }
}
