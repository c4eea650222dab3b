package dev.pliant.dynamics;

/**
 * Something with unknowns. Its own energy is its inertia and whatever is inside it. It moves in two stages, so that
 * obstacles can have their say: first a move is proposed, then some share of it is made.
 */
public abstract class Body implements EnergyTerm {
    /** The block of a body that is not being solved for, and so stands still. */
    public static final int FIXED = -1;

    private int firstBlock = FIXED;
    private long revision;

    /** How many blocks of unknowns it has. */
    public abstract int blocks();

    /** Its first block in the equations being solved, or {@link #FIXED}. */
    public final int firstBlock() {
        return firstBlock;
    }

    public final void placeAt(int block) {
        firstBlock = block;
    }

    /** A number that changes whenever its shape or proposed move does. */
    public final long revision() {
        return revision;
    }

    protected final void changed() {
        revision++;
    }

    /** Notes where the step starts, and proposes to coast through it. */
    @Override
    public abstract void beginStep(double seconds);

    /** Proposes its part of the change that the equations hold. */
    public abstract void propose(Equations equations);

    /** How far the proposal moves any of its points, in m. */
    public abstract double proposedMove();

    /** How far the proposal turns any of its pieces, in radians. */
    public abstract double proposedTurn();

    public abstract void scaleProposal(double factor);

    /** Makes a share of the proposed move, and drops the rest. */
    public abstract void move(double share);

    /** How far any of its points is from where the step started, in m. */
    public abstract double travel();

    /** Remembers where it is, as part of its state. */
    public abstract void mark();

    /** How far any of its points is from where it was marked, in m. */
    public abstract double wander();

    /** Takes all velocity away. */
    public abstract void halt();

    /** Its kinetic, elastic and gravitational energy, in J. */
    public abstract double mechanicalEnergy();
}
