package dev.pliant.dynamics;

import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** A site on no body: it stays wherever it is put between steps. */
public final class FixedSite implements Site {
    private final Vec position = new Vec();
    private final Rot orientation = new Rot();

    public FixedSite(Pose pose) {
        position.set(pose.position());
        orientation.set(pose.rotation());
    }

    public void moveTo(Vec newPosition) {
        position.set(newPosition);
    }

    public void turnTo(Rot newOrientation) {
        orientation.set(newOrientation);
    }

    public void transfer(StateTape tape) {
        tape.transfer(position);
        tape.transfer(orientation);
    }

    @Override
    public int block() {
        return Body.FIXED;
    }

    @Override
    public Vec position(Vec out) {
        return out.set(position);
    }

    @Override
    public Rot orientation(Rot out) {
        return out.set(orientation);
    }

    @Override
    public void addShift(Stencil stencil, double sign) {}

    @Override
    public void addTurn(Stencil stencil) {}
}
