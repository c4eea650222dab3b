package dev.pliant.contact;

import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;

/** Two pieces, each a cable's segment or a whole part, that touch at less than their full distance, or not at all. */
public final class Overlap {
    final Collider first;
    final int piece;
    final Collider second;
    final int otherPiece;

    /** The distance at which they touch for now; 0 while they ignore each other. */
    double reach;

    /** Whether they ignore each other for good, being fastened together there. */
    boolean permanent;

    /** Whether the scene means it, as where a hose is pushed over its spigot. */
    boolean intended;

    /** Whether they are a plug and the part with its socket. */
    boolean mates;

    /** Their distance when last measured. */
    double distance = Double.POSITIVE_INFINITY;

    final Vec place = new Vec();

    Overlap(Collider first, int piece, Collider second, int otherPiece) {
        this.first = first;
        this.piece = piece;
        this.second = second;
        this.otherPiece = otherPiece;
    }

    /** One number for two pieces, under which a cable's overlaps with a part sort along the cable. */
    static long key(Collider first, int piece, Collider second, int otherPiece) {
        return ((long) first.id << 48) | ((long) second.id << 32) | ((long) piece << 16) | otherPiece;
    }

    double fullReach() {
        return first.radius + second.radius;
    }

    boolean open() {
        return !permanent && reach < fullReach();
    }

    void note(double measured, Vec at) {
        if (measured < distance) {
            distance = measured;
            place.set(at);
        }
    }

    /** Makes the two ignore each other, or lets them touch again once they have come apart. */
    public void setFastened(boolean fastened) {
        permanent = fastened;
        reach = 0;
    }

    public Collider first() {
        return first;
    }

    public Collider second() {
        return second;
    }

    public Vec3 place() {
        return place.copy();
    }

    /** How deep they overlap, in m, as far as their distance tells. */
    public double depth() {
        return fullReach() - distance;
    }
}
