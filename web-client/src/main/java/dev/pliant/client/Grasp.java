package dev.pliant.client;

import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of this person's grips, from the grab until the release is on the screen: its inputs, and the room's answer. */
final class Grasp {
    /** Inputs that differ by less than this, in m or radians, are a hand that is still. */
    private static final double STILL = 1e-6;

    /** The room's word for an input is within this of it, in m: a few steps of the protocol's grid. */
    private static final double ROUNDING = 3e-5;

    /** After the hand's last move is on the screen, the room's spring takes this long to close the gap, in s. */
    private static final double SETTLING = 0.12;

    /** A grip that has been let go, and that the room has never shown, is given up after this long, in s. */
    private static final double PATIENCE = 1;

    /** Prediction looks no further ahead than this, in s, however slow the line. */
    private static final double LONGEST_LEAD = 0.4;

    /**
     * Beside a clip or a socket the room's grip is soft, and never reaches its limit. It pulls in vain with more than this
     * force, in N, on a point that lags by more than a firm grip's give, in m, and than so many seconds of its own motion.
     */
    private static final double FIRM_PULL = 1;

    private static final double GIVE = 0.006;
    private static final double TRAILING = 0.04;

    /** A replay skips inputs as long as it strays from the hand's way by less than this, in m: a thin cable's width. */
    private static final double STRAY = 0.004;

    private static final int MOST_STEPS = 4;

    /** No more inputs than this are kept for a room that does not answer: several seconds' worth. */
    private static final int MOST_INPUTS = 512;

    final int hand;
    final String body;

    /** Metres along a cable as x, or a part's own point. */
    final Vec3 place;

    /** From the last one that the room has used, to the newest. */
    private final List<Input> inputs = new ArrayList<>();

    /** The one that the last picture showed. */
    private Input drawn;

    private int lastMove;
    private boolean released;
    private Snapshot.@Nullable Grip answer;
    private double answerTime;
    private Vec3 velocity = Vec3.ZERO;

    /** For how many real seconds the room has been behind the hand. */
    private double waited;

    private double lead;

    /** The simulated time from which the room has had all that the hand did; infinite until it has. */
    private double answeredAt = Double.NEGATIVE_INFINITY;

    private double settling;

    /** Where the hand was at one moment, and how it had turned since the grab. The grab itself has the sequence 0. */
    static final class Input {
        final int sequence;
        final Vec3 position;
        final double twist;
        final Quat turn;

        /** Real seconds since the first picture that had it. */
        private double age;

        private Input(int sequence, Vec3 position, double twist, Quat turn) {
            this.sequence = sequence;
            this.position = position;
            this.twist = twist;
            this.turn = turn;
        }

        private boolean differsFrom(Input other) {
            return position.distanceTo(other.position) > STILL
                    || Math.abs(twist - other.twist) > STILL
                    || turn.times(other.turn.inverse()).rotationVector().length() > STILL;
        }
    }

    /** {@code shown} is where the screen has the held point at the grab. */
    Grasp(int hand, String body, Vec3 place, Vec3 shown) {
        this.hand = hand;
        this.body = body;
        this.place = place;
        drawn = new Input(0, shown, 0, Quat.IDENTITY);
        inputs.add(drawn);
    }

    /** Takes in a move that has been sent, or that will be sent with this sequence or replaced. */
    void move(ClientMessage.MoveGrip move, boolean sent) {
        Input input = new Input(move.sequence(), Wire.vector(move.position()), move.twist(), Wire.turn(move.turn()));
        if (input.differsFrom(latest())) {
            lastMove = input.sequence;
            answeredAt = Double.POSITIVE_INFINITY;
            settling = SETTLING;
        } else if (!sent) {
            return;
        }
        if (inputs.size() > 1 && latest().sequence == input.sequence) {
            inputs.remove(inputs.size() - 1);
        }
        inputs.add(input);
        if (inputs.size() > MOST_INPUTS) {
            inputs.remove(1);
        }
    }

    void release() {
        released = true;
        answeredAt = leads() ? Double.POSITIVE_INFINITY : answeredAt;
        waited = 0;
    }

    boolean released() {
        return released;
    }

    /** Takes in what the newest snapshot, of a simulated time, says of this person's hand; null if it is open. */
    void notice(Snapshot.@Nullable Grip grip, double time) {
        int used = grip == null ? -1 : indexOf(grip);
        Snapshot.Grip last = answer;
        if (grip == null || used < 0) {
            answeredAt = released && last != null ? Math.min(answeredAt, answerTime) : answeredAt;
            return;
        }
        if (last != null && time > answerTime) {
            velocity =
                    Wire.vector(grip.point()).minus(Wire.vector(last.point())).times(1 / (time - answerTime));
        }
        answer = grip;
        answerTime = time;
        if (used > 0) {
            lead = Math.min(LONGEST_LEAD, inputs.get(used).age);
            inputs.subList(0, used).clear();
        }
        if (!released && inputs.get(0).sequence >= lastMove) {
            answeredAt = Math.min(answeredAt, time);
        }
    }

    /** Which input a grip reflects; -1 if it is an earlier grip of the same hand, whose sequences also began at 1. */
    private int indexOf(Snapshot.Grip grip) {
        // The place along a cable comes back as a 32-bit float, whose rounding grows with it.
        boolean elsewhere = grip.ghost() == null && Math.abs(grip.at() - place.x()) > ROUNDING * (1 + place.x());
        if (elsewhere || !grip.body().equals(body)) {
            return -1;
        }
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            if (input.sequence >= grip.sequence()
                    && (input.sequence == 0 || input.position.distanceTo(Wire.vector(grip.target())) < ROUNDING)) {
                return i;
            }
        }
        return -1;
    }

    /** Lets real seconds pass, until a picture of a simulated time. */
    void pass(double seconds, double played) {
        inputs.forEach(input -> input.age += seconds);
        waited += seconds;
        if (played >= answeredAt) {
            settling = released ? 0 : settling - seconds;
        } else if (released && answer == null && waited > PATIENCE) {
            settling = 0;
        }
    }

    /** Whether the hand has done something that the room's picture does not show yet. */
    boolean leads() {
        return settling > 0;
    }

    /** The last input that the room has used. */
    Input acknowledged() {
        return inputs.get(0);
    }

    Input latest() {
        return inputs.get(inputs.size() - 1);
    }

    /** Notes that a picture has shown the latest input. */
    void markDrawn() {
        drawn = latest();
    }

    /** How many steps a replay needs: one if the hand went straight, and more the more its way bent. */
    int replaySteps() {
        Vec3 start = acknowledged().position;
        Vec3 way = drawn.position.minus(start);
        double stray = 0;
        for (Input input : inputs.subList(0, unacknowledged() + 1)) {
            Vec3 offset = input.position.minus(start);
            double along = Math.max(0, Math.min(way.length(), offset.dot(way.unit())));
            stray = Math.max(stray, offset.distanceTo(way.unit().times(along)));
        }
        // A chord strays from an arc by the square of its length.
        return (int) Math.min(MOST_STEPS, 1 + Math.sqrt(stray / STRAY));
    }

    /** How many inputs the last picture had shown beyond the room's. */
    private int unacknowledged() {
        int count = 0;
        while (count + 1 < inputs.size() && inputs.get(count + 1).sequence <= drawn.sequence) {
            count++;
        }
        return count;
    }

    /** The input at a step, from 1 on, of a replay that ends with what the last picture showed. */
    Input replayed(int step, int steps) {
        return step == steps ? drawn : inputs.get((step * unacknowledged() + steps - 1) / steps);
    }

    /** How far the hand is ahead of the room, in real seconds. */
    double lead() {
        return lead;
    }

    /**
     * Where the held point can be expected for an input. When the room's hand pulls in vain, that is no further
     * the way of the pull than the point's own speed will take it.
     */
    Vec3 aim(Input input) {
        Snapshot.Grip grip = answer;
        if (grip == null) {
            return input.position;
        }
        Vec3 point = Wire.vector(grip.point());
        Vec3 pull = Wire.vector(grip.target()).minus(point).unit();
        double speed = Math.max(0, velocity.dot(pull));
        boolean heldBack = Wire.vector(grip.force()).length() > FIRM_PULL
                && Wire.vector(grip.target()).distanceTo(point) > GIVE + speed * TRAILING;
        double excess = grip.atLimit() || heldBack ? input.position.minus(point).dot(pull) - speed * lead : 0;
        return input.position.minus(pull.times(Math.max(0, excess)));
    }

    /** How an input turns a held part, which the room has turned so now. */
    Quat orientation(Input input, Quat present) {
        Placement ghost = answer == null ? null : answer.ghost();
        return ghost == null
                ? input.turn.times(present)
                : input.turn.times(acknowledged().turn.inverse()).times(Wire.turn(ghost.rotation()));
    }
}
