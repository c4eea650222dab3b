package dev.pliant.contact;

import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Stencil;
import dev.pliant.geometry.Box;
import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.Solid;
import dev.pliant.geometry.WeldedMesh;
import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.rigid.RigidBody;

/**
 * A rigid part's surface. A sphere is a point with a radius, and a fixed part is its triangles with none. A movable part
 * is shrunk by a skin and given that as its radius, so that it has a distance from what it rests on while its faces stay
 * where they are.
 */
public final class PartCollider extends Collider {
    /** A movable part's skin, in m. Its edges are rounded by this much, and walls under twice it grow thicker. */
    private static final double SKIN = 2.5e-4;

    /** How a part moves. */
    public enum Motion {
        FIXED,
        SCRIPTED,
        FREE
    }

    final MeshTree tree;
    final WeldedMesh mesh;
    final RigidBody rigid;
    final Motion motion;

    private final Vec ownCentre = new Vec();
    private final Box box = new Box();
    private final Box endBox = new Box();
    private final Rot turned = new Rot();
    private final Vec vector = new Vec();
    private final Mat matrix = new Mat();

    /** A part whose surface lies {@code rounding} outside the tree's triangles. */
    public PartCollider(int id, RigidBody rigid, Motion motion, MeshTree surface, double rounding, double friction) {
        super(id, rigid, rounding + skin(rigid, motion, rounding), friction, 1);
        this.rigid = rigid;
        this.motion = motion;
        tree = radius > rounding ? Solid.shrink(surface, radius) : surface;
        mesh = tree.mesh();
        ownCentre.set(rigid.ownCentre());
    }

    private static double skin(RigidBody rigid, Motion motion, double rounding) {
        return motion == Motion.FREE && rounding == 0 ? Math.min(SKIN, 0.05 * rigid.radius()) : 0;
    }

    public Motion motion() {
        return motion;
    }

    private Rot rotation(double share) {
        return share == 0 || !beingSolved()
                ? rigid.rotation()
                : turned.set(rigid.rotation()).turn(rigid.proposedRotation(), share);
    }

    /** Replaces a point in own coordinates by where it is after a share of the proposed move. */
    Vec toWorld(Vec point, double share) {
        return rotation(share)
                .apply(point.subtract(ownCentre))
                .add(rigid.centre())
                .add(rigid.proposedShift(), share);
    }

    /** The inverse of {@link #toWorld}. */
    Vec toOwn(Vec point, double share) {
        return rotation(share)
                .applyInverse(point.subtract(rigid.centre()).add(rigid.proposedShift(), -share))
                .add(ownCentre);
    }

    /** How far from its chord the path of a point that moves straight in the world may bow, seen in own coordinates. */
    double bow(Vec from, Vec to) {
        double turn = rigid.proposedTurn();
        if (turn == 0) {
            return 0;
        }
        double move =
                vector.difference(to, from).subtract(rigid.proposedShift()).length();
        return (turn * turn * (Math.sqrt(from.distanceSquared(rigid.centre())) + move) + 2 * turn * move) / 8;
    }

    @Override
    Box box() {
        return box;
    }

    @Override
    void refit() {
        tree.box(MeshTree.ROOT, box).transform(rotation(0).matrix(matrix), toWorld(vector.zero(), 0));
        tree.box(MeshTree.ROOT, endBox).transform(rotation(1).matrix(matrix), toWorld(vector.zero(), 1));
        box.include(endBox).grow(Gap.nearReach(radius) + margin() + swerve() / 8);
    }

    @Override
    public boolean dynamic() {
        return motion != Motion.FIXED;
    }

    @Override
    double margin() {
        return dynamic() ? 2 * SKIN : 0;
    }

    @Override
    double closeness() {
        return 0.15 * rigid.radius();
    }

    @Override
    double lumpedMass() {
        return motion == Motion.FREE ? rigid.mass() / 4 : Double.POSITIVE_INFINITY;
    }

    @Override
    int slot(Feature feature) {
        return 0;
    }

    @Override
    Vec vertex(int vertex, double share, Vec out) {
        return toWorld(mesh.position(vertex, out), share);
    }

    @Override
    Vec rate(int vertex, double share, Vec position, Vec out) {
        if (!beingSolved()) {
            return out.zero();
        }
        out.difference(position, rigid.centre()).add(rigid.proposedShift(), -share);
        return out.cross(rigid.proposedRotation(), out).add(rigid.proposedShift());
    }

    @Override
    double swerve() {
        return rigid.proposedRotation().dot(rigid.proposedRotation()) * (tree == MeshTree.POINT ? 0 : rigid.radius());
    }

    @Override
    void addDisplacement(Feature feature, Vec point, double factor, Vec sum) {
        if (beingSolved()) {
            sum.add(rigid.displacement(point, vector), factor);
        }
    }

    @Override
    void addShift(Feature feature, Vec point, double sign, Stencil stencil) {
        rigid.addShift(stencil, point, sign);
    }

    @Override
    void addTilt(Feature feature, Vec tangent, Vec direction, Vec normal, Stencil stencil) {
        if (beingSolved()) {
            stencil.add(
                    rigid.firstBlock() + 1,
                    matrix.diagonal(0).addOuter(direction, vector.cross(tangent, normal), 1),
                    1);
        }
    }

    @Override
    void addShiftCurvature(Feature feature, Vec normal, double factor, Equations equations) {
        rigid.addShiftCurvature(equations, feature.point, normal, factor);
    }

    @Override
    int block(Feature feature) {
        return rigid.firstBlock();
    }
}
