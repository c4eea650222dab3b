package dev.pliant.client;

import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.List;

/** A room's state as plain objects for the page to draw. */
final class Descriptions {
    private Descriptions() {}

    /** What changes from one picture to the next. */
    static Plain moment(
            RoomState state,
            Frame frame,
            List<Part> moved,
            List<Snapshot.Hold> holds,
            Fasteners.Changes fasteners,
            double now) {
        return new Plain()
                .with("parts", moved, part -> named(part.id()).with(part.pose()))
                .with("holds", holds, Descriptions::hold)
                .with("fasteners", fasteners.changed(), Descriptions::fastener)
                .withTexts("gone", fasteners.gone())
                .with("contacts", frame.contacts(), Descriptions::contact)
                .with("ghosts", state.live() ? Ghosts.in(frame) : List.of(), Descriptions::ghost)
                .with("cues", state.cues(now), Descriptions::cue)
                .with("grips", state.live() ? frame.grips() : List.of(), Descriptions::grip)
                .with("pointers", state.pointers(), Descriptions::pointer);
    }

    /** What the panels show. */
    static Plain summary(RoomState state) {
        return new Plain()
                .with("live", state.live())
                .with("you", state.welcome().you())
                .with("mayTakePart", state.welcome().mayTakePart())
                .with("paused", state.status().paused())
                .with("pausedBy", state.status().pausedBy())
                .with("resting", state.status().resting())
                .with("clockRate", state.status().clockRate())
                .with("people", state.people(), Descriptions::person)
                .with("cables", state.figures().values(), Descriptions::figures)
                .with("holds", state.playback().newest().holds().values(), Descriptions::hold)
                .with("fasteners", state.playback().newest().fasteners().values(), Descriptions::fastener)
                .with("omittedFindings", state.omittedFindings())
                .with("findings", state.findings(), Descriptions::finding);
    }

    static Plain hand(Hand hand) {
        Part.Hit beneath = hand.beneath();
        Plain surface = beneath == null
                ? null
                : new Plain().with("point", beneath.point()).with("normal", beneath.normal());
        return new Plain()
                .with("position", hand.position())
                .with("twist", hand.twist())
                .withOptional("beneath", surface);
    }

    private static Plain named(String id) {
        return new Plain().with("id", id);
    }

    private static Plain hold(Snapshot.Hold hold) {
        return named(hold.id())
                .with("position", hold.position())
                .with("direction", hold.direction())
                .with("force", Wire.vector(hold.force()).length());
    }

    private static Plain fastener(Snapshot.Fastener fastener) {
        return named(fastener.id())
                .with("kind", fastener.kind())
                .with("label", fastener.label())
                .with("closed", fastener.closed())
                .with(Wire.pose(fastener.placement()))
                .with("radius", fastener.radius())
                .withTexts("bodies", fastener.bodies())
                .with("force", Wire.vector(fastener.force()).length());
    }

    private static Plain contact(Snapshot.Contact contact) {
        return new Plain()
                .with("first", contact.first())
                .with("second", contact.second())
                .with("position", contact.position())
                .with("force", contact.force());
    }

    private static Plain ghost(Ghosts.Ghost ghost) {
        return new Plain()
                .with("person", ghost.grip().person())
                .with("body", ghost.grip().body())
                .with(ghost.pose())
                .with("strength", ghost.strength());
    }

    private static Plain cue(RoomState.Cue cue) {
        return fastener(cue.fastener()).with("closed", cue.closed()).with("time", cue.time());
    }

    private static Plain grip(Snapshot.Grip grip) {
        return new Plain()
                .with("person", grip.person())
                .with("hand", grip.hand())
                .with("body", grip.body())
                .with("point", grip.point())
                .with("target", grip.target())
                .with("force", Wire.vector(grip.force()).length())
                .with("atLimit", grip.atLimit());
    }

    private static Plain pointer(ServerMessage.PointedAt pointer) {
        return new Plain().with("person", pointer.person()).with("position", pointer.position());
    }

    private static Plain person(ServerMessage.Person person) {
        return new Plain()
                .with("id", person.id())
                .with("name", person.name())
                .with(
                        "color",
                        "#" + Integer.toHexString(0x1000000 | person.color()).substring(1))
                .with("role", person.role())
                .with("mayTakePart", person.mayTakePart());
    }

    private static Plain figures(Snapshot.Cable cable) {
        return named(cable.id())
                .with("minBendRadius", cable.minBendRadius())
                .with("maxTension", cable.maxTension())
                .with("twist", cable.twist());
    }

    private static Plain finding(ServerMessage.Finding finding) {
        return new Plain()
                .with("rule", finding.rule())
                .with("body", finding.body())
                .with("position", finding.position())
                .with("message", finding.message());
    }
}
