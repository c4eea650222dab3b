package dev.pliant.client;

import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that a room has told this client, kept current. */
final class RoomState {
    private static final ServerMessage.Welcome NOT_WELCOMED = new ServerMessage.Welcome(0, -1, false, 0);

    /** How long a cue is shown, in s: time to glance over and read two words. */
    private static final double CUE_TIME = 1.4;

    private final Playback playback = new Playback();
    private final Avatars avatars = new Avatars();
    private final Map<String, Snapshot.Cable> figures = new HashMap<>();
    private ServerMessage.Welcome welcome = NOT_WELCOMED;
    private ServerMessage.Status status = new ServerMessage.Status(false, "", true, 1);
    private List<ServerMessage.Person> people = List.of();
    private List<ServerMessage.PointedAt> pointers = List.of();
    private List<ServerMessage.Finding> findings = List.of();
    private int omittedFindings;
    private final List<Cue> cues = new ArrayList<>();
    private boolean live;

    /** A fastener that has just closed, or opened or gone, at a time in real seconds. */
    record Cue(Snapshot.Fastener fastener, boolean closed, double time) {}

    /** Takes in a message that arrived at {@code now}, in real seconds. Those that hold no state are ignored. */
    void apply(ServerMessage message, double now) {
        if (message instanceof Snapshot snapshot) {
            noteCues(snapshot, now);
            playback.add(snapshot, now);
            snapshot.cables().forEach(cable -> figures.put(cable.id(), cable));
            live |= snapshot.keyframe();
        } else if (message instanceof ServerMessage.Welcome greeting) {
            welcome = greeting;
            playback.setTimeStep(greeting.timeStep());
        } else if (message instanceof ServerMessage.Status news) {
            if (status.resting() || status.paused()) {
                playback.resume();
            }
            status = news;
            playback.setClockRate(news.clockRate());
        } else if (message instanceof ServerMessage.People news) {
            people = news.people();
        } else if (message instanceof ServerMessage.Pointers news) {
            pointers = news.pointers();
        } else if (message instanceof ServerMessage.Avatars news) {
            avatars.apply(news, welcome.you(), now);
        } else if (message instanceof ServerMessage.Findings news) {
            findings = news.findings();
            omittedFindings = news.omitted();
        }
    }

    /** A keyframe is a jump, not something that happened. */
    private void noteCues(Snapshot snapshot, double now) {
        cues(now);
        if (snapshot.keyframe()) {
            return;
        }
        Map<String, Snapshot.Fastener> known = playback.newest().fasteners();
        for (Snapshot.Fastener fastener : snapshot.fasteners()) {
            Snapshot.Fastener before = known.get(fastener.id());
            if (before == null || before.closed() != fastener.closed()) {
                cue(new Cue(fastener, fastener.closed(), now));
            }
        }
        for (String id : snapshot.gone()) {
            Snapshot.Fastener before = known.get(id);
            if (before != null) {
                cue(new Cue(before, false, now));
            }
        }
    }

    private void cue(Cue cue) {
        cues.removeIf(earlier -> earlier.fastener.id().equals(cue.fastener.id()));
        cues.add(cue);
    }

    /** Drops the cues that are over at {@code now}, and gives the rest. */
    List<Cue> cues(double now) {
        cues.removeIf(cue -> now - cue.time > CUE_TIME);
        return cues;
    }

    /** Forgets who was here and what they did. The bodies stay where they were last seen. */
    void disconnect() {
        live = false;
        people = List.of();
        pointers = List.of();
        avatars.clear();
    }

    /** Whether the socket is open and has brought the whole world. */
    boolean live() {
        return live;
    }

    boolean mayGrab() {
        return live && welcome.mayTakePart() && !status.paused();
    }

    /** Whether this message, once applied, means that this person no longer holds anything. */
    boolean opensHands(ServerMessage message) {
        return !mayGrab()
                || (message instanceof Snapshot snapshot && snapshot.keyframe())
                || (message instanceof ServerMessage.Refusal refusal
                        && refusal.hand() != ServerMessage.Refusal.NO_HAND);
    }

    Playback playback() {
        return playback;
    }

    /** The newest word on each cable, by id. */
    Map<String, Snapshot.Cable> figures() {
        return figures;
    }

    double highestTension() {
        double highest = 0;
        for (Snapshot.Cable cable : figures.values()) {
            highest = Math.max(highest, cable.maxTension());
        }
        return highest;
    }

    ServerMessage.Welcome welcome() {
        return welcome;
    }

    ServerMessage.Status status() {
        return status;
    }

    List<ServerMessage.Person> people() {
        return people;
    }

    List<ServerMessage.PointedAt> pointers() {
        return pointers;
    }

    Avatars avatars() {
        return avatars;
    }

    List<ServerMessage.Finding> findings() {
        return findings;
    }

    int omittedFindings() {
        return omittedFindings;
    }
}
