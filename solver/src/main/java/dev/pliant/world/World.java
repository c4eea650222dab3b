package dev.pliant.world;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.Scene;
import java.util.List;

/**
 * The simulated state of a scene. One thread at a time may use it. The same scene and the same calls give the same
 * bits.
 */
public final class World {
    private final Scene scene;

    public World(Scene scene) {
        this.scene = scene;
    }

    public Scene scene() {
        return scene;
    }

    /** Advances by the scene's time step. */
    public void step() {
        throw new UnsupportedOperationException();
    }

    /** Plays all moves, then finds the state of rest by the fastest means. Returns whether it was found. */
    public boolean settle() {
        throw new UnsupportedOperationException();
    }

    /** Simulated seconds since the start. */
    public double time() {
        throw new UnsupportedOperationException();
    }

    public long steps() {
        throw new UnsupportedOperationException();
    }

    /** Whether every body is still and no scripted move is under way or to come. */
    public boolean atRest() {
        throw new UnsupportedOperationException();
    }

    /** Whether the cable or part with this id was stepped in the last step, and so may have moved. */
    public boolean awake(String body) {
        throw new UnsupportedOperationException();
    }

    public CableState cable(String id) {
        throw new UnsupportedOperationException();
    }

    public Pose part(String id) {
        throw new UnsupportedOperationException();
    }

    public HoldState hold(String id) {
        throw new UnsupportedOperationException();
    }

    public List<Finding> findings() {
        throw new UnsupportedOperationException();
    }

    /** Takes hold of a cable, {@code at} metres along it. The caller numbers its grips; a number in use is let go first. */
    public void grabCable(int grip, String cable, double at) {
        throw new UnsupportedOperationException();
    }

    /** Takes hold of a movable part, at a point given in the part's own coordinates. */
    public void grabPart(int grip, String part, Vec3 point) {
        throw new UnsupportedOperationException();
    }

    /**
     * Says where a grip's hand is now. An unknown grip is ignored.
     *
     * @param twist for a cable, how far the hand has turned it about its own tangent since the grab, in radians
     * @param turn for a part, how the hand has turned since the grab, in world axes
     */
    public void moveGrip(int grip, Vec3 position, double twist, Quat turn) {
        throw new UnsupportedOperationException();
    }

    /** Lets go. An unknown grip is ignored. */
    public void release(int grip) {
        throw new UnsupportedOperationException();
    }

    public GripState grip(int grip) {
        throw new UnsupportedOperationException();
    }

    /** The whole state, grips included, for {@link #restore} on a world of the same scene. */
    public byte[] save() {
        throw new UnsupportedOperationException();
    }

    /** The numbers of the grips in use. */
    public List<Integer> grips() {
        throw new UnsupportedOperationException();
    }

    /**
     * Goes back to a saved state.
     *
     * @throws IllegalArgumentException if the bytes are not a state of this scene; the world is then unchanged
     */
    public void restore(byte[] saved) {
        throw new UnsupportedOperationException();
    }
}
