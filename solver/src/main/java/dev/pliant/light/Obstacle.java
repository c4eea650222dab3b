package dev.pliant.light;

import dev.pliant.geometry.Box;
import dev.pliant.geometry.MeshTree;
import dev.pliant.math.Mat;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** A part as a ChainTube meets it: it pushes the tube aside, and feels nothing. Several tubes may share one. */
public final class Obstacle {
    final MeshTree tree;

    /** How far outside the triangles its surface lies, in m. */
    final double rounding;

    final Box bounds = new Box();

    /** The box round where it is and where it was before. */
    final Box swept = new Box();

    private final Vec formerPosition = new Vec();
    private final Rot formerRotation = new Rot();
    private final Vec position = new Vec();
    private final Rot rotation = new Rot();
    private final Mat matrix = new Mat();

    /** One at the origin. The tree must not be empty. */
    public Obstacle(MeshTree tree, double rounding) {
        this.tree = tree;
        this.rounding = rounding;
        place(Pose.IDENTITY);
    }

    /** Puts it somewhere else. A tube at rest takes no notice until it is told by {@link ChainTube#notice}. */
    public void place(Pose pose) {
        formerPosition.set(position);
        formerRotation.set(rotation);
        swept.set(bounds);
        position.set(pose.position());
        rotation.set(pose.rotation());
        tree.box(MeshTree.ROOT, bounds)
                .transform(rotation.matrix(matrix), position)
                .grow(rounding);
        swept.include(bounds);
    }

    Vec toFormerOwn(Vec point) {
        return formerRotation.applyInverse(point.subtract(formerPosition));
    }

    Vec toOwn(Vec point) {
        return rotation.applyInverse(point.subtract(position));
    }

    Vec toWorld(Vec point) {
        return rotation.apply(point).add(position);
    }
}
