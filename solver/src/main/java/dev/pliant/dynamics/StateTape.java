package dev.pliant.dynamics;

import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import java.util.Arrays;

/**
 * A flat copy of changing state. A class lists its fields once, in a {@code transfer} method, and that one list serves
 * both to save and to restore: each call here returns the value that the field should have afterwards.
 */
public final class StateTape {
    private double[] values;
    private int size;
    private int position;
    private boolean restoring;
    private final double[] quaternion = new double[4];

    public StateTape() {
        values = new double[256];
    }

    /** A tape that holds what {@link #values} once returned. */
    public StateTape(double[] saved) {
        values = saved.clone();
        size = saved.length;
    }

    /** Empties the tape; the transfers that follow save. */
    public StateTape toSave() {
        restoring = false;
        size = 0;
        return this;
    }

    /** Rewinds the tape; the transfers that follow restore. */
    public StateTape toRestore() {
        restoring = true;
        position = 0;
        return this;
    }

    public boolean restoring() {
        return restoring;
    }

    public double[] values() {
        return Arrays.copyOf(values, size);
    }

    public double transfer(double value) {
        if (restoring) {
            return values[position++];
        }
        reserve(1);
        values[size++] = value;
        return value;
    }

    public int transfer(int value) {
        return (int) transfer((double) value);
    }

    public boolean transfer(boolean value) {
        return transfer(value ? 1 : 0) != 0;
    }

    public void transfer(double[] array) {
        if (restoring) {
            System.arraycopy(values, position, array, 0, array.length);
            position += array.length;
        } else {
            reserve(array.length);
            System.arraycopy(array, 0, values, size, array.length);
            size += array.length;
        }
    }

    public void transfer(Vec vector) {
        vector.set(transfer(vector.x), transfer(vector.y), transfer(vector.z));
    }

    public void transfer(Rot rotation) {
        rotation.store(quaternion, 0);
        transfer(quaternion);
        rotation.load(quaternion, 0);
    }

    private void reserve(int more) {
        if (size + more > values.length) {
            values = Arrays.copyOf(values, 2 * (size + more));
        }
    }
}
