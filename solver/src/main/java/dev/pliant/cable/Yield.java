package dev.pliant.cable;

import dev.pliant.dynamics.LimitedSpring;
import dev.pliant.dynamics.StateTape;
import dev.pliant.math.Mat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;

/**
 * The part of a {@link Flexure}'s bending that gives way: a spring in series with a slider, which is a {@link
 * LimitedSpring} on the bend beyond the part that the slider has kept. Bends are in the cable's own axes, and twist, their
 * x, plays no part.
 */
final class Yield {
    private final double limit;
    private final double give;
    private final LimitedSpring spring = new LimitedSpring();
    private final Vec kept = new Vec();
    private final Vec vector = new Vec();
    private final Mat stiffness = new Mat();
    private final Mat rotation = new Mat();

    /** A spring of this stiffness, in N m/rad, whose slider moves once it is bent by {@code give} radians. */
    Yield(double stiffness, double give) {
        limit = stiffness * give;
        this.give = give;
    }

    private void measure(Vec bend) {
        spring.extend(vector.set(0, bend.y - kept.y, bend.z - kept.z), give);
    }

    double energy(Vec bend) {
        measure(bend);
        return spring.energy(limit);
    }

    /** Adds the gradient and the Hessian, in world axes. */
    void addResponse(Rot frame, Vec bend, Vec gradient, Mat hessian) {
        measure(bend);
        gradient.add(frame.apply(spring.gradient(limit, vector)));
        spring.hessian(limit, stiffness).x.zero();
        hessian.add(stiffness.rotate(frame.matrix(rotation)), 1);
    }

    void predict(Vec change) {
        spring.predict(vector.set(0, change.y, change.z));
    }

    /** Lets the slider keep what the spring cannot hold of this bend. */
    void flow(Vec bend) {
        measure(bend);
        if (spring.extension().length() > give) {
            kept.add(spring.extension()).subtract(vector.limit(give));
        }
    }

    void transferLasting(StateTape tape) {
        tape.transfer(kept);
    }

    void transfer(StateTape tape) {
        transferLasting(tape);
        tape.transfer(spring.share());
    }
}
