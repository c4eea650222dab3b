package dev.pliant.room;

import dev.pliant.geometry.Bounds;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.GrabPart;
import dev.pliant.protocol.ClientMessage.MoveGrip;
import dev.pliant.protocol.Placement;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Snapshot;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Shape;
import dev.pliant.world.GripState;
import dev.pliant.world.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** People's grips on a world. Every id and number from a client is checked here before the solver sees it. */
final class Hands {
    /** How far outside a part's bounds it may be grabbed, in m: about a fist. Farther would be a lever. */
    private static final double PART_SLACK = 0.1;

    private final World world;
    private final Map<String, Bounds> movableParts = new HashMap<>();
    private final Map<Integer, Hand> closed = new TreeMap<>();

    Hands(World world) {
        this.world = world;
        world.scene().parts().stream()
                .filter(PartSpec::movable)
                .forEach(part -> movableParts.put(part.id(), bounds(part.shape())));
    }

    void grab(int person, GrabCable grab) throws Refused {
        double at =
                CablePlace.in(world.scene(), grab.cable(), grab.at(), "grabbed").at();
        int grip = number(person, grab.hand());
        world.grabCable(grip, grab.cable(), at);
        closed.put(grip, new Hand(grab.cable(), at, Wire.point(world.grip(grip).point()), null));
    }

    void grab(int person, GrabPart grab) throws Refused {
        Bounds bounds = movableParts.get(grab.part());
        if (bounds == null) {
            throw Refused.invalid("The scene has no movable part \"" + grab.part() + "\".");
        }
        Vec3 point = Wire.vector(grab.point());
        if (!point.isFinite() || point.max(bounds.min()).min(bounds.max()).distanceTo(point) > PART_SLACK) {
            throw Refused.invalid("That point is not on part \"" + grab.part() + "\".");
        }
        int grip = number(person, grab.hand());
        world.grabPart(grip, grab.part(), point);
        Pose inHand =
                new Pose(Vec3.ZERO, world.part(grab.part()).rotation()).times(new Pose(point.times(-1), Quat.IDENTITY));
        closed.put(grip, new Hand(grab.part(), 0, Wire.point(world.grip(grip).point()), inHand));
    }

    /** An open hand's moves are ignored: some are always on their way when a reset opens it. */
    void move(int person, MoveGrip move) throws Refused {
        int grip = number(person, move.hand());
        Refused.unlessInReach(move.position());
        if (Double.isNaN(move.twist()) || Math.abs(move.twist()) > RoomLimits.TWIST) {
            throw Refused.invalid("A twist must be finite, and at most " + (long) RoomLimits.TWIST + " radians.");
        }
        Refused.unlessUnit(move.turn());
        Quat turn = Wire.rotation(move.turn());
        Hand hand = closed.get(grip);
        if (hand != null) {
            world.moveGrip(grip, Wire.vector(move.position()), move.twist(), turn);
            hand.target = move.position();
            hand.turn = turn;
            hand.received = move.sequence();
        }
    }

    void release(int person, int hand) throws Refused {
        open(number(person, hand));
    }

    /** Opens both of a person's hands, and returns whether either held something. */
    boolean releaseAll(int person) {
        int before = closed.size();
        for (int hand = 0; hand < ClientMessage.HANDS; hand++) {
            open(ClientMessage.HANDS * person + hand);
        }
        return closed.size() < before;
    }

    /** Opens every hand, and those that came with a restored state too. */
    void releaseEveryone() {
        closed.clear();
        List.copyOf(world.grips()).forEach(world::release);
    }

    /** Notes that a step has used every input so far. */
    void acknowledge() {
        closed.values().forEach(hand -> hand.used = hand.received);
    }

    List<Snapshot.Grip> grips() {
        return closed.entrySet().stream()
                .map(entry -> describe(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Snapshot.Grip describe(int grip, Hand hand) {
        GripState state = world.grip(grip);
        return new Snapshot.Grip(
                grip / ClientMessage.HANDS,
                grip % ClientMessage.HANDS,
                hand.body,
                hand.at,
                hand.used,
                Wire.point(state.point()),
                hand.target,
                Wire.point(state.force()),
                state.atLimit(),
                hand.ghost());
    }

    private void open(int grip) {
        if (closed.remove(grip) != null) {
            world.release(grip);
        }
    }

    private static int number(int person, int hand) throws Refused {
        Refused.unlessHand(hand);
        return ClientMessage.HANDS * person + hand;
    }

    private static Bounds bounds(Shape shape) {
        Vec3 half;
        if (shape instanceof Shape.Box box) {
            half = box.size().times(0.5);
        } else if (shape instanceof Shape.Cylinder cylinder) {
            half = new Vec3(cylinder.radius(), cylinder.radius(), cylinder.length() / 2);
        } else if (shape instanceof Shape.Sphere sphere) {
            half = new Vec3(1, 1, 1).times(sphere.radius());
        } else {
            return ((Shape.Mesh) shape).triangles().bounds();
        }
        return new Bounds(half.times(-1), half);
    }

    /** What the room knows of a grip beyond what the world does. */
    private static final class Hand {
        private final String body;
        private final double at;

        /** A held part's pose in the hand's coordinates, whose axes were the world's at the grab; null for a cable. */
        private final @Nullable Pose inHand;

        private Point target;
        private Quat turn = Quat.IDENTITY;
        private int received;
        private int used;

        Hand(String body, double at, Point target, @Nullable Pose inHand) {
            this.body = body;
            this.at = at;
            this.target = target;
            this.inHand = inHand;
        }

        @Nullable
        Placement ghost() {
            return inHand == null ? null : Wire.placement(new Pose(Wire.vector(target), turn).times(inHand));
        }
    }
}
