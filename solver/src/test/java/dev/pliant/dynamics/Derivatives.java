package dev.pliant.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Holds an energy term's gradient and Hessian to central differences of its energy, along random directions. */
public final class Derivatives {
    public static final double STEP = 0.01;

    /** Bodies that are in the middle of a step, and a term that acts on them. */
    public record Setup(List<Body> bodies, EnergyTerm term) {}

    private Derivatives() {}

    /** Numbers the bodies, starts a step and moves them at random, so that nothing is at a special place. */
    public static void disturb(List<Body> bodies, List<EnergyTerm> others, double size) {
        int block = 0;
        for (Body body : bodies) {
            body.placeAt(block);
            block += body.blocks();
            body.beginStep(STEP);
        }
        others.forEach(term -> term.beginStep(STEP));
        move(bodies, direction(bodies, 99), size);
    }

    /** Checks with differences over {@code size} metres or radians; the supplier must give equal setups. */
    public static void check(Supplier<Setup> setups, double size) {
        Setup setup = setups.get();
        Equations equations = equations(setup.bodies);
        List<EnergyTerm> terms = List.of(new PatternOf(setup.bodies), setup.term);
        // With no change to predict from, the predicted forces become the true ones.
        for (int round = 0; round < 3; round++) {
            equations.assemble(terms, true);
            setup.term.predict(equations);
        }
        double here = setup.term.energy();
        double rounding = 1e-14 * Math.abs(here) / (size * size);
        for (int seed = 0; seed < 12; seed++) {
            double[] direction = direction(setup.bodies, seed);
            double ahead = energyAfter(setups.get(), direction, size);
            double behind = energyAfter(setups.get(), direction, -size);
            equations.assemble(terms, true);
            assertThat(dot(equations.gradient(), direction))
                    .as("slope along direction %d", seed)
                    .isNotZero()
                    .isCloseTo((ahead - behind) / (2 * size), within(1e-5 * norm(equations.gradient())));
            double[] product = times(equations, direction);
            assertThat(dot(product, direction))
                    .as("curvature along direction %d", seed)
                    .isCloseTo((ahead - 2 * here + behind) / (size * size), within(1e-4 * norm(product) + rounding));
            equations.assemble(terms, false);
            assertThat(dot(times(equations, direction), direction)).isNotNegative();
        }
    }

    private static Equations equations(List<Body> bodies) {
        return new Equations(bodies.stream().mapToInt(Body::blocks).sum());
    }

    private static double[] times(Equations equations, double[] direction) {
        double[] product = new double[direction.length];
        equations.hessian().multiply(direction, product);
        return product;
    }

    private static double[] direction(List<Body> bodies, int seed) {
        double[] direction = new Random(seed)
                .doubles(equations(bodies).change().length, -1, 1)
                .toArray();
        for (Body body : bodies) {
            // A body's last block never uses its fourth unknown, and neither does a rigid body's first.
            direction[4 * (body.firstBlock() + body.blocks()) - 1] = 0;
            direction[4 * body.firstBlock() + 3] *= body.blocks() == 2 ? 0 : 1;
        }
        return direction;
    }

    private static void move(List<Body> bodies, double[] direction, double size) {
        Equations equations = equations(bodies);
        System.arraycopy(direction, 0, equations.change(), 0, direction.length);
        for (Body body : bodies) {
            body.propose(equations);
            body.move(size);
        }
    }

    private static double energyAfter(Setup setup, double[] direction, double size) {
        Equations equations = equations(setup.bodies);
        for (int round = 0; round < 3; round++) {
            equations.assemble(List.of(new PatternOf(setup.bodies), setup.term), true);
            setup.term.predict(equations);
        }
        move(setup.bodies, direction, size);
        return setup.term.energy();
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }

    private static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Couples the bodies' own blocks, and adds nothing. */
    private static final class PatternOf extends CompositeTerm {
        private final List<Body> bodies;

        PatternOf(List<Body> bodies) {
            this.bodies = bodies;
        }

        @Override
        public void couple(Equations equations) {
            bodies.forEach(body -> body.couple(equations));
        }
    }
}
