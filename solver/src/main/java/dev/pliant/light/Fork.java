package dev.pliant.light;

import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Joins points of kinematic cables rigidly: a branch. Each cable is clamped to it, and it goes where their energy together
 * is least at the coarse level, by Newton's method on its six coordinates. Then it stays, while the cables refine.
 */
public final class Fork {
    /** A shift in segments, and a turn in radians. */
    private static final int COORDINATES = 6;

    /** The change by which the stiffness is measured. */
    private static final double PROBE = 1e-7;

    /** A step moves it by at most the first of these, and it stays if it would move by less than the second. */
    private static final double LONGEST_MOVE = 0.3;

    private static final double SHORTEST_MOVE = 1e-4;

    private static final int HALVINGS = 8;

    /** Rounds of drawing it within reach of each hold in turn. */
    private static final int REACH_ROUNDS = 30;

    private final List<End> ends = new ArrayList<>();
    private final Vec position = new Vec();
    private final Rot rotation = new Rot();
    private final DenseSystem system = new DenseSystem();
    private final double[][] stiffness = new double[COORDINATES][COORDINATES];
    private final double[] load = new double[COORDINATES];
    private final double[] change = new double[COORDINATES];
    private final StateTape start = new StateTape();
    private final Vec vector = new Vec();
    private final Rot frame = new Rot();
    private double segment = Double.POSITIVE_INFINITY;
    private boolean restless = true;

    private record End(Kinematic cable, Anchor clamp, Rot frame) {}

    public Fork(Vec3 position) {
        this.position.set(position);
    }

    /** Clamps a node of a cable in a frame, and returns the anchor, which the cable must then be held by. */
    public Anchor join(Kinematic cable, int node, Quat startingFrame) {
        Anchor clamp = Anchor.clamp(cable.line, node);
        clamp.fork = this;
        ends.add(new End(cable, clamp, new Rot().set(startingFrame)));
        segment = Math.min(segment, cable.line.restLength);
        placeClamps();
        return clamp;
    }

    private void placeClamps() {
        for (End end : ends) {
            end.clamp.moveTo(position);
            end.clamp.goal.set(position);
            end.clamp.turnTo(frame.product(rotation, end.frame));
        }
    }

    /** Takes note of moved anchors; all forks must, before any of them steps. */
    public void notice() {
        for (int i = 0; i < ends.size(); i++) {
            restless |= ends.get(i).cable.disturbed();
        }
    }

    /** Moves toward its place, before its cables step. */
    public void step() {
        if (!restless || !held(new ArrayList<>())) {
            restless = false;
            return;
        }
        boolean drawn = comeWithinReach();
        restless = descend() || drawn;
        if (restless) {
            neighbours().forEach(fork -> fork.restless = true);
        }
    }

    private List<Fork> neighbours() {
        return ends.stream()
                .flatMap(end -> end.cable.anchors.stream())
                .map(anchor -> anchor.fork)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Whether anything but forks holds the cables that hang together with it; if not, it would sink for ever. */
    private boolean held(List<Fork> asked) {
        asked.add(this);
        return ends.stream()
                .flatMap(end -> end.cable.anchors.stream())
                .anyMatch(anchor -> anchor.fork == null || (!asked.contains(anchor.fork) && anchor.fork.held(asked)));
    }

    /** Follows hands that pull its cables straight, as far as the holds let it; returns whether it moved. */
    private boolean comeWithinReach() {
        vector.set(position);
        for (int round = 0; round < REACH_ROUNDS; round++) {
            for (End end : ends) {
                for (Anchor other : end.cable.anchors) {
                    if (!other.equals(end.clamp) && other.givesWay() == (round == 0)) {
                        Reach.into(vector, other.position, end.cable.reach.between(end.clamp, other));
                    }
                }
            }
        }
        // Under half the slack that a hand leaves, so that a taut cable is always eased.
        boolean moved = Math.sqrt(vector.distanceSquared(position)) > Reach.SLACK / 2 * segment;
        if (moved) {
            position.set(vector);
            placeClamps();
        }
        return moved;
    }

    /** Returns whether it found a place of less energy; if not, all is left as it was. */
    private boolean descend() {
        transferTrial(start.toSave());
        ends.forEach(end -> end.cable.reach.setGoals(end.cable.anchors));
        double energy = tryOut(0);
        boolean lower = false;
        if (Double.isFinite(energy)) {
            measureLoad(load);
            double move = findChange();
            for (int halving = 0; halving < HALVINGS && move > SHORTEST_MOVE * (1 << halving) && !lower; halving++) {
                lower = tryAndKeep(Math.min(1, LONGEST_MOVE / move) / (1 << halving), energy);
            }
        }
        if (!lower) {
            transferTrial(start.toRestore());
        }
        return lower;
    }

    private boolean tryAndKeep(double share, double energyToBeat) {
        boolean lower = tryOut(share) < energyToBeat;
        if (!lower) {
            shift(-share);
        }
        return lower;
    }

    /** Sets {@link #change} to Newton's, damped until it leads downhill, and returns its size. */
    private double findChange() {
        double largest = 0;
        for (int i = 0; i < COORDINATES; i++) {
            Arrays.fill(change, 0);
            change[i] = PROBE;
            tryOut(1);
            measureLoad(stiffness[i]);
            shift(-1);
            for (int j = 0; j < COORDINATES; j++) {
                stiffness[i][j] = (load[j] - stiffness[i][j]) / PROBE;
                largest = Math.max(largest, Math.abs(stiffness[i][j]));
            }
        }
        for (double raise = 1e-9 * largest; raise > 0 && raise < 100 * largest; raise *= 4) {
            if (factor(raise)) {
                System.arraycopy(load, 0, change, 0, COORDINATES);
                system.solve(change);
                return Math.max(
                        vector.load(change, 0).length(), vector.load(change, 3).length());
            }
        }
        return 0;
    }

    private boolean factor(double raise) {
        system.resize(COORDINATES);
        for (int i = 0; i < COORDINATES; i++) {
            for (int j = 0; j <= i; j++) {
                system.set(i, j, (stiffness[i][j] + stiffness[j][i]) / 2 + (i == j ? raise : 0));
            }
        }
        return system.factor() == 0;
    }

    private void shift(double share) {
        position.add(change, 0, share * segment);
        rotation.turn(vector.load(change, 3), share);
    }

    /** Makes a share of the change, and returns the cables' least energy there; infinite if one does not reach. */
    private double tryOut(double share) {
        shift(share);
        placeClamps();
        double energy = 0;
        for (int i = 0; i < ends.size(); i++) {
            energy += firstOfItsCable(i) ? coarseEnergy(ends.get(i).cable) : 0;
        }
        return energy;
    }

    /** Both ends of one cable meet in a ring. */
    private boolean firstOfItsCable(int end) {
        return ends.subList(0, end).stream().noneMatch(other -> other.cable.equals(ends.get(end).cable));
    }

    private double coarseEnergy(Kinematic cable) {
        cable.answer.coarsen();
        for (int i = 0; i < cable.statics.spans.size(); i++) {
            Span span = cable.statics.spans.get(i);
            if (cable.answer.pieces.taut(i) && (joins(span.start()) || joins(span.end()))) {
                return Double.POSITIVE_INFINITY;
            }
        }
        cable.answer.improve(Integer.MAX_VALUE);
        return cable.answer.pieces.energy();
    }

    private boolean joins(@Nullable Anchor anchor) {
        return anchor != null && equals(anchor.fork);
    }

    private void measureLoad(double[] out) {
        Arrays.fill(out, 0);
        for (End end : ends) {
            end.cable.force(end.clamp, vector).scale(segment).add(out, 0, 1).store(out, 0);
            end.cable.torque(end.clamp, vector).add(out, 3, 1).store(out, 3);
        }
    }

    private void transferTrial(StateTape tape) {
        tape.transfer(position);
        tape.transfer(rotation);
        ends.forEach(end -> end.cable.transfer(tape));
    }

    /** Saves or restores its place, before its cables are restored. Stored states rely on this never changing. */
    public void transferLasting(StateTape tape) {
        tape.transfer(position);
        tape.transfer(rotation);
        if (tape.restoring()) {
            placeClamps();
            restless = true;
        }
    }

    /** Saves or restores the rest of its state. */
    public void transfer(StateTape tape) {
        restless = tape.transfer(restless);
    }
}
