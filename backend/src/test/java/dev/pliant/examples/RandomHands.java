package dev.pliant.examples;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.world.CableState;
import dev.pliant.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Two rough hands that grab, throw, twist, push into walls, undo and tie at random, and sometimes both rest. */
final class RandomHands {
    static final int HANDS = 2;

    /** A hand on a part turns it with at most its force times this lever, in m. */
    private static final double LEVER = 0.15;

    private final World world;
    private final Random random;
    private final List<PartSpec> parts;
    private final Map<Integer, Hand> hands = new HashMap<>();

    /** The deviation of a hand's move along each axis, in m: greater among long hoses, which a short move hardly stirs. */
    private final double stride;

    private long nextChange;

    /** Where a hand is heading, and what it holds: a cable at a length, or else a part. */
    private record Hand(
            String body,
            Optional<CableSpec> cable,
            double at,
            Vec3 from,
            Vec3 reach,
            Vec3 turn,
            long since,
            int steps) {}

    RandomHands(World world, long seed) {
        this.world = world;
        // Neighbouring seeds would otherwise start alike.
        random = new Random(new Random(seed).nextLong());
        parts = world.scene().parts().stream().filter(PartSpec::movable).toList();
        stride = world.scene().cables().stream().allMatch(cable -> cable.model().light()) ? 1 : 0.2;
    }

    /** Takes a step, and returns the most work that the hands can have done in it, in J. */
    double step() {
        if (world.steps() >= nextChange) {
            change();
        }
        Map<Integer, Pose> before = new HashMap<>();
        hands.forEach((number, hand) -> {
            double share = Math.min(1, (world.steps() - hand.since + 1.0) / hand.steps);
            Vec3 turn = hand.turn.times(share);
            world.moveGrip(number, hand.from.plus(hand.reach.times(share)), 4 * turn.x(), Quat.ofRotationVector(turn));
            before.put(number, held(number));
        });
        world.step();
        return before.entrySet().stream()
                .mapToDouble(was -> work(was.getKey(), was.getValue()))
                .sum();
    }

    private void change() {
        nextChange = world.steps() + 15 + random.nextInt(45);
        int choice = random.nextInt(10);
        if (choice < 6) {
            grab(random.nextInt(HANDS));
        } else if (choice < 8) {
            hands.keySet().forEach(world::release);
            hands.clear();
            nextChange += 40;
        } else if (choice == 8) {
            CableSpec cable = any(world.scene().cables());
            // Most places have nothing alongside to tie to.
            int attempts = 1;
            while (world.tie(cable.id(), random.nextDouble(cable.length())).isEmpty() && attempts < 5) {
                attempts++;
            }
        } else if (!Examples.closed(world).isEmpty()) {
            world.undo(any(Examples.closed(world)));
        }
    }

    private void grab(int number) {
        Optional<CableSpec> cable = parts.isEmpty() || random.nextBoolean()
                ? Optional.of(any(world.scene().cables()))
                : Optional.empty();
        double at = cable.map(spec -> random.nextDouble(spec.length())).orElse(0.0);
        String body = cable.map(CableSpec::id).orElseGet(() -> any(parts).id());
        if (cable.isPresent()) {
            world.grabCable(number, body, at);
        } else {
            world.grabPart(number, body, scatter(0.01));
        }
        Vec3 turn = random.nextBoolean() ? Vec3.ZERO : scatter(1.5);
        int steps = random.nextBoolean() ? 1 : 10 + random.nextInt(40);
        hands.put(
                number,
                new Hand(body, cable, at, world.grip(number).point(), scatter(stride), turn, world.steps(), steps));
    }

    /** The held point, and how the body is turned there; for a cable, x runs along it. */
    private Pose held(int number) {
        Hand hand = hands.get(number);
        Quat rotation = hand.cable
                .map(cable -> frame(cable, hand.at))
                .orElseGet(() -> world.part(hand.body).rotation());
        return new Pose(world.grip(number).point(), rotation);
    }

    private Quat frame(CableSpec spec, double at) {
        CableState cable = world.cable(spec.id());
        int segment = Math.min(spec.segments() - 1, (int) (at / spec.length() * spec.segments()));
        Quat along = Quat.between(
                Vec3.X,
                cable.points()
                        .get(segment + 1)
                        .minus(cable.points().get(segment))
                        .unit());
        Vec3 normal = along.inverse().rotate(cable.normals().get(segment));
        return along.times(Quat.ofRotationVector(Vec3.X.times(Math.atan2(normal.z(), normal.y()))));
    }

    /** A hand's full force over the way that its point went, and its full torque over the turn that it can drive. */
    private double work(int number, Pose before) {
        Pose after = held(number);
        Vec3 turn = before.rotation().inverse().times(after.rotation()).rotationVector();
        double turning = hands.get(number)
                .cable
                .map(cable -> cable.material().diameter() * Math.abs(turn.x()))
                .orElse(LEVER * turn.length());
        return world.scene().settings().gripForce() * (after.position().distanceTo(before.position()) + turning);
    }

    private Vec3 scatter(double deviation) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(deviation);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
