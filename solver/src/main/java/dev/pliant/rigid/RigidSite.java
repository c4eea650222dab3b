package dev.pliant.rigid;

import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.Equations;
import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.Stencil;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/** A site on a rigid body. */
public final class RigidSite implements Site {
    private final RigidBody body;
    private final Vec arm = new Vec();
    private final Rot ownRotation = new Rot();
    private final Vec point = new Vec();

    /** The site at this pose in the body's own coordinates. */
    public RigidSite(RigidBody body, Pose own) {
        this.body = body;
        arm.set(own.position().minus(body.ownCentre()));
        ownRotation.set(own.rotation());
    }

    /** The site that is now at this pose in the world. */
    public static RigidSite at(RigidBody body, Pose world) {
        return new RigidSite(body, body.pose().inverse().times(world));
    }

    @Override
    public int block() {
        return body.firstBlock();
    }

    @Override
    public Vec position(Vec out) {
        return body.rotation().apply(out.set(arm)).add(body.centre());
    }

    @Override
    public Rot orientation(Rot out) {
        return out.product(body.rotation(), ownRotation);
    }

    @Override
    public void addShift(Stencil stencil, double sign) {
        body.addShift(stencil, position(point), sign);
    }

    @Override
    public void addTurn(Stencil stencil) {
        if (block() != Body.FIXED) {
            stencil.add(block() + 1, 1);
        }
    }

    @Override
    public void addShiftCurvature(Equations equations, Vec gradient, double sign) {
        body.addShiftCurvature(equations, position(point), gradient, sign);
    }
}
