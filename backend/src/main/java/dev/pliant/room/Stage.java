package dev.pliant.room;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.ServerMessage.Notice;
import dev.pliant.protocol.UnknownMessage;
import dev.pliant.world.World;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What happens in a room: its world, its people and the rules for their commands. It knows no clock and no threads. */
final class Stage {
    private static final Logger LOG = LoggerFactory.getLogger(Stage.class);

    /** Failures at one point of simulated time after which trying again is of no use. */
    private static final int HOPELESS = 3;

    private final World world;
    private final Consumer<World> stepper;
    private final byte[] start;
    private final Hands hands;
    private final Camera camera;
    private final Presence presence = new Presence();

    /** The newest of each kind since the last picture, so that nobody can flood the others with them. */
    private final Map<String, String> notices = new LinkedHashMap<>();

    private volatile Checkpoint checkpoint;
    private @Nullable String pausedBy;

    /** Whether a hand has done something that no step has yet answered. */
    private boolean nudged;

    private boolean changedSinceCheckpoint;
    private boolean changedSinceInspection = true;
    private int failures;
    private double lastFailureTime;

    /** Takes over a world at its scene's start, and brings it to a stored state. {@code stepper} steps it once. */
    Stage(World world, Checkpoint stored, Consumer<World> stepper) {
        this.world = world;
        this.stepper = stepper;
        start = world.save();
        hands = new Hands(world);
        camera = new Camera(world);
        checkpoint = stored;
        pausedBy = stored.pausedBy();
        byte[] state = stored.world();
        if (state != null) {
            resume(state);
        }
    }

    double timeStep() {
        return world.scene().settings().timeStep();
    }

    /** Catches up with a seat: greets its person, carries out their commands, and sees them off. */
    void attend(Seat seat, boolean leaving) {
        if (!presence.seats().contains(seat)) {
            presence.add(seat);
            boolean mayTakePart = seat.participant().mayTakePart();
            seat.subscriber().tell(new ServerMessage.Welcome(Codec.VERSION, seat.person(), mayTakePart, timeStep()));
        }
        for (ClientMessage command : seat.takeCommands()) {
            try {
                obey(seat, command);
            } catch (Refused refused) {
                seat.subscriber().tell(refused.answerTo(command));
            }
        }
        if (leaving) {
            presence.remove(seat);
            nudged |= hands.releaseAll(seat.person());
        }
    }

    /** Whether there is something to step, and someone to see it. */
    boolean running() {
        return pausedBy == null && !presence.seats().isEmpty() && !resting();
    }

    void step() {
        stepper.accept(world);
        nudged = false;
        changedSinceCheckpoint = true;
        changedSinceInspection = true;
        hands.acknowledge();
        camera.noteStep();
    }

    /** Brings the findings up to date. */
    void inspect() {
        if (changedSinceInspection) {
            changedSinceInspection = false;
            camera.inspect();
        }
    }

    /** Shows everyone the room as it is. Throws if the world's state is not finite. */
    void publish(double clockRate) {
        ServerMessage.Status status = new ServerMessage.Status(
                pausedBy != null, Objects.requireNonNullElse(pausedBy, ""), resting(), clockRate);
        Picture picture = new Picture(
                presence.people(),
                status,
                camera.look(hands.grips(), !running()),
                camera.findings(),
                presence.pointers(),
                presence.avatars());
        for (Seat seat : presence.seats()) {
            notices.forEach((kind, text) -> seat.subscriber().tell(new Notice(kind, text)));
            seat.subscriber().show(picture);
        }
        notices.clear();
    }

    /** Makes the state that was just published the one to store, and to go back to. */
    void keep() {
        if (changedSinceCheckpoint) {
            checkpoint = new Checkpoint(world.save(), pausedBy);
            changedSinceCheckpoint = false;
            if (world.time() > lastFailureTime) {
                failures = 0;
            }
        }
    }

    /** The last state that was kept. Any thread may ask. */
    Checkpoint checkpoint() {
        return checkpoint;
    }

    /** Goes back to the last state that was kept, after the world has thrown; throws on if not even pausing helped. */
    void recover(RuntimeException failure) {
        if (failures >= HOPELESS && pausedBy != null) {
            throw failure;
        }
        LOG.warn("A step of \"{}\" failed", world.scene().name(), failure);
        lastFailureTime = world.time();
        jumpTo(Objects.requireNonNullElse(checkpoint.world(), start));
        failures++;
        if (failures < HOPELESS) {
            notices.put("stepFailed", "The simulation failed, so the room went back a moment.");
        } else {
            pausedBy = "Pliant";
            notices.put("stepFailed", "The simulation keeps failing here, so the room is paused. Reset it to go on.");
        }
    }

    private boolean resting() {
        return !nudged && world.scene().settings().sleep() && world.atRest();
    }

    private void resume(byte[] state) {
        try {
            jumpTo(state);
            changedSinceCheckpoint = false;
        } catch (RuntimeException unusable) {
            LOG.warn(
                    "The stored state of \"{}\" does not restore: {}",
                    world.scene().name(),
                    unusable.toString());
            checkpoint = new Checkpoint(null, pausedBy);
            jumpTo(start);
            notices.put("stateLost", "The room's saved state could not be restored, so it starts afresh.");
        }
    }

    private void obey(Seat seat, ClientMessage command) throws Refused {
        if (command instanceof ClientMessage.Pointer pointer) {
            presence.point(seat, pointer.position());
        } else if (command instanceof ClientMessage.MoveAvatar move) {
            presence.move(seat, move.avatar());
        } else if (command instanceof UnknownMessage unknown) {
            throw new Refused("unsupported", "This server does not know messages of type " + unknown.type() + ".");
        } else if (!seat.participant().mayTakePart()) {
            throw new Refused("watching", "You are watching, so you cannot change this room.");
        } else if (command instanceof ClientMessage.Pause pause) {
            pausedBy = pause.paused()
                    ? Objects.requireNonNullElse(pausedBy, seat.participant().name())
                    : null;
            changedSinceCheckpoint = true;
        } else if (command instanceof ClientMessage.Reset) {
            jumpTo(start);
            failures = 0;
            checkpoint = new Checkpoint(null, pausedBy);
            notices.put("reset", seat.participant().name() + " reset the room.");
        } else {
            handle(seat.person(), command);
            nudged = true;
        }
    }

    private void handle(int person, ClientMessage command) throws Refused {
        if (command instanceof ClientMessage.MoveGrip move) {
            hands.move(person, move);
        } else if (command instanceof ClientMessage.Release release) {
            hands.release(person, release.hand());
        } else if (command instanceof ClientMessage.GrabCable grab) {
            prepareToGrab(person, grab.hand());
            hands.grab(person, grab);
        } else if (command instanceof ClientMessage.GrabPart grab) {
            prepareToGrab(person, grab.hand());
            hands.grab(person, grab);
        } else if (command instanceof ClientMessage.Tie tie) {
            refuseIfPaused();
            Fastening.tie(world, tie);
            noteFastening();
        } else if (command instanceof ClientMessage.Unfasten unfasten) {
            refuseIfPaused();
            Fastening.unfasten(world, unfasten);
            noteFastening();
        } else {
            throw Refused.invalid("Hello may be said only once.");
        }
    }

    /** A hand opens before it grabs, so that a refusal always means that it is open. */
    private void prepareToGrab(int person, int hand) throws Refused {
        hands.release(person, hand);
        nudged = true;
        refuseIfPaused();
    }

    private void noteFastening() {
        camera.noteFastening();
        changedSinceCheckpoint = true;
    }

    private void refuseIfPaused() throws Refused {
        if (pausedBy != null) {
            throw new Refused("paused", pausedBy + " has paused the room.");
        }
    }

    private void jumpTo(byte[] state) {
        world.restore(state);
        nudged = !world.grips().isEmpty();
        hands.releaseEveryone();
        camera.cut();
        changedSinceCheckpoint = true;
        changedSinceInspection = true;
    }
}
