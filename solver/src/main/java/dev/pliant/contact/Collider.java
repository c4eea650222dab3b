package dev.pliant.contact;

import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Stencil;
import dev.pliant.geometry.Box;
import dev.pliant.math.Vec;

/**
 * A body as contact sees it: a core of points, edges and triangles, thickened by a radius. Two bodies touch where their
 * cores are the sum of their radii apart (Loock and Schömer 2001, section 6). Nothing needs an inside, so open and
 * concave meshes are as good as any.
 */
public abstract sealed class Collider permits CableCollider, PartCollider {
    /** Its place among the world's colliders. */
    final int id;

    final double radius;
    final double friction;

    /** The contacts in which it is the first body. */
    final ContactSet contacts;

    /** How far its proposed move takes any of its points; 0 unless it is being solved for. */
    double move;

    /** How far it has moved, at most, since its neighbours were last searched for. */
    double drift;

    private final Body body;
    private long boxRevision = -1;

    Collider(int id, Body body, double radius, double friction, int slots) {
        this.id = id;
        this.body = body;
        this.radius = radius;
        this.friction = friction;
        contacts = new ContactSet(slots);
    }

    public final int id() {
        return id;
    }

    public final Body body() {
        return body;
    }

    /** Whether it is ever solved for. */
    public abstract boolean dynamic();

    final boolean beingSolved() {
        return body.firstBlock() != Body.FIXED;
    }

    /** The box round everything that it may touch during its proposed move. */
    final Box sweptBox() {
        if (boxRevision != body.revision()) {
            boxRevision = body.revision();
            refit();
        }
        return box();
    }

    /** Writes the centre of the box round it. */
    public final Vec centre(Vec out) {
        return out.set(sweptBox().min).add(box().max).scale(0.5);
    }

    /** The diagonal of that box, in m. */
    public final double diagonal() {
        return Math.sqrt(sweptBox().diagonalSquared());
    }

    abstract void refit();

    abstract Box box();

    /** How far it may stray from its proposed move before its neighbours must be searched for again, in m. */
    abstract double margin();

    /** Contacts on it nearer to each other than this, in m, may stand for each other. */
    abstract double closeness();

    /** The mass that one contact has to stop, in kg. */
    abstract double lumpedMass();

    /** The slot of its {@link ContactSet} that a feature's contacts go in. */
    abstract int slot(Feature feature);

    /** Writes where a vertex is after a share of the proposed move. */
    abstract Vec vertex(int vertex, double share, Vec out);

    /** Writes how fast a vertex, which is then at {@code position}, moves with that share. */
    abstract Vec rate(int vertex, double share, Vec position, Vec out);

    /** A bound on how fast any vertex's rate changes with the share. */
    abstract double swerve();

    /** Adds a multiple of how far the feature's material at {@code point} has come in this step. */
    abstract void addDisplacement(Feature feature, Vec point, double factor, Vec sum);

    /** Adds {@code sign} times the first-order change of that material point. */
    abstract void addShift(Feature feature, Vec point, double sign, Stencil stencil);

    /** Adds {@code direction} times the change, along the normal, of the vector {@code tangent} fixed in the feature. */
    abstract void addTilt(Feature feature, Vec tangent, Vec direction, Vec normal, Stencil stencil);

    /** Adds the Hessian of {@code factor} · normal · the position of the feature's closest point. */
    abstract void addShiftCurvature(Feature feature, Vec normal, double factor, Equations equations);

    /** The first of the two blocks that a feature depends on, or {@link Body#FIXED}. */
    abstract int block(Feature feature);
}
