package dev.pliant.client;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** This person's grips, as the messages to the room tell of them. The newest comes first. */
final class Grasps {
    private final Bodies bodies;
    private final List<Grasp> all = new ArrayList<>();

    Grasps(Bodies bodies) {
        this.bodies = bodies;
    }

    List<Grasp> all() {
        return all;
    }

    /** Takes in a message that is going to the room. */
    void listen(ClientMessage message) {
        if (message instanceof ClientMessage.GrabCable grab) {
            Vec3 shown = bodies.cable(grab.cable()).pointAt(grab.at());
            begin(new Grasp(grab.hand(), grab.cable(), new Vec3(grab.at(), 0, 0), shown));
        } else if (message instanceof ClientMessage.GrabPart grab) {
            Vec3 own = Wire.vector(grab.point());
            begin(new Grasp(
                    grab.hand(),
                    grab.part(),
                    own,
                    bodies.part(grab.part()).pose().apply(own)));
        } else if (message instanceof ClientMessage.MoveGrip move) {
            move(move, true);
        } else if (message instanceof ClientMessage.Release release) {
            open(release.hand());
        }
    }

    void move(ClientMessage.MoveGrip move, boolean sent) {
        Grasp grasp = closed(move.hand());
        if (grasp != null) {
            grasp.move(move, sent);
        }
    }

    private void begin(Grasp grasp) {
        open(grasp.hand);
        all.add(0, grasp);
    }

    private void open(int hand) {
        Grasp grasp = closed(hand);
        if (grasp != null) {
            grasp.release();
        }
    }

    /** The grip that a hand has now, if any. */
    @Nullable
    Grasp closed(int hand) {
        for (Grasp grasp : all) {
            if (grasp.hand == hand && !grasp.released()) {
                return grasp;
            }
        }
        return null;
    }

    /** Takes in the newest state of the room, in which this person has the number {@code you}. */
    void notice(Frame newest, int you) {
        for (Grasp grasp : all) {
            Snapshot.Grip found = null;
            for (Snapshot.Grip grip : newest.grips()) {
                found = grip.person() == you && grip.hand() == grasp.hand ? grip : found;
            }
            grasp.notice(found, newest.time());
        }
    }

    /** Lets real seconds pass, until a picture of a simulated time, and forgets the grips that are over. */
    void pass(double seconds, double played) {
        all.forEach(grasp -> grasp.pass(seconds, played));
        all.removeIf(grasp -> grasp.released() && !grasp.leads());
    }

    boolean holds(String body) {
        return !on(body).isEmpty();
    }

    /** All that are on a body if one of them is ahead of the room; otherwise none. */
    List<Grasp> leading(String body) {
        List<Grasp> on = on(body);
        return on.stream().anyMatch(Grasp::leads) ? on : List.of();
    }

    private List<Grasp> on(String body) {
        List<Grasp> on = new ArrayList<>(all);
        on.removeIf(grasp -> !grasp.body.equals(body));
        return on;
    }
}
