package dev.pliant.formats;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.ConnectorSpec;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.TieSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what people can make and undo by hand: {@code clips}, {@code connectors} and {@code ties}. */
final class FastenerSections {
    static final Keys CLIP_KEYS = Keys.of(
            "id",
            "position",
            "direction",
            "diameter",
            "part",
            "cable",
            "kind",
            "pullOut",
            "slideForce",
            "reach",
            "label",
            "color");
    static final Keys CONNECTOR_KEYS =
            Keys.of("id", "plug", "direction", "socket", "pullOut", "reach", "angle", "label", "color");
    static final Keys SOCKET_KEYS = Keys.of("position", "rotation", "part");
    static final Keys TIE_KEYS = Keys.of("id", "position", "cables", "label", "color");

    /** In N: more than a cable's weight or a brush of the hand, and less than a hand can pull. */
    private static final double CLIP_PULL_OUT = 30;

    private static final double CONNECTOR_PULL_OUT = 20;

    /** In N: enough to hold a metre of light cable. */
    private static final double SLIDE_FORCE = 1;

    /** In m and degrees: as near and as straight as a pointer easily brings a piece. */
    private static final double REACH = 0.015;

    private static final double ANGLE = 30;

    /** In m from a tie to a cable's surface: from farther, the tie would snatch the cable across the scene. */
    private static final double TIE_REACH = 0.05;

    private final Ids ids;
    private final Map<String, PartSpec> parts;
    private final Map<String, CableSpec> cables;
    private final Map<String, String> connectorOfPlug = new HashMap<>();

    FastenerSections(Ids ids, Map<String, PartSpec> parts, Map<String, CableSpec> cables) {
        this.ids = ids;
        this.parts = parts;
        this.cables = cables;
    }

    List<ClipSpec> clips(Node scene) {
        return scene.itemsOf("clips", Limits.ITEMS).stream().map(this::clip).toList();
    }

    List<ConnectorSpec> connectors(Node scene) {
        return scene.itemsOf("connectors", Limits.ITEMS).stream()
                .map(this::connector)
                .toList();
    }

    List<TieSpec> ties(Node scene) {
        return scene.itemsOf("ties", Limits.ITEMS).stream().map(this::tie).toList();
    }

    private ClipSpec clip(Node clip) {
        CLIP_KEYS.check(clip);
        String id = ids.declare(clip, Ids.Kind.CLIP);
        double diameter = clip.get("diameter").quantity(Range.DIAMETER);
        return new ClipSpec(
                id,
                clip.get("position").vector(Range.COORDINATE),
                clip.get("direction").direction(),
                carrier(clip),
                clip.find("cable").map(cable -> fitting(cable, diameter)).orElse(null),
                clip.find("kind")
                        .map(kind -> kind.choice(ClipSpec.Kind.values()))
                        .orElse(ClipSpec.Kind.SLIDE),
                diameter,
                clip.quantityOf("pullOut", Range.HOLDING_FORCE, CLIP_PULL_OUT),
                clip.quantityOf("slideForce", Range.HOLDING_FORCE, SLIDE_FORCE),
                clip.quantityOf("reach", Range.SNAP_REACH, REACH),
                BodyKeys.look(clip, id));
    }

    private String fitting(Node reference, double diameter) {
        CableSpec cable = ids.resolve(reference, Ids.Kind.CABLE, cables);
        if (cable.material().diameter() > diameter * (1 + Range.ROUNDING)) {
            throw reference.error(Wording.quoted(cable.id()) + " is "
                    + Wording.number(1000 * cable.material().diameter()) + " mm thick, and the clip's diameter is only "
                    + Wording.number(1000 * diameter) + " mm");
        }
        return cable.id();
    }

    private @Nullable String carrier(Node map) {
        return map.find("part")
                .map(part -> ids.resolve(part, List.of(Ids.Kind.PART)))
                .orElse(null);
    }

    private ConnectorSpec connector(Node connector) {
        CONNECTOR_KEYS.check(connector);
        String id = ids.declare(connector, Ids.Kind.CONNECTOR);
        PartSpec plug = plug(connector.get("plug"), id);
        Node socket = connector.find("socket").orElse(null);
        Pose seat = socket == null ? plug.pose() : seat(socket, plug.pose());
        String carrier = socket == null ? null : carrier(socket);
        if (socket != null && plug.id().equals(carrier)) {
            throw socket.get("part").error("the plug cannot carry its own socket; name another part, or none");
        }
        return new ConnectorSpec(
                id,
                plug.id(),
                seat,
                connector.get("direction").direction(),
                carrier,
                connector.quantityOf("pullOut", Range.HOLDING_FORCE, CONNECTOR_PULL_OUT),
                connector.quantityOf("reach", Range.SNAP_REACH, REACH),
                Math.toRadians(connector.quantityOf("angle", Range.SNAP_ANGLE, ANGLE)),
                BodyKeys.look(connector, id));
    }

    private PartSpec plug(Node reference, String connector) {
        PartSpec plug = ids.resolve(reference, Ids.Kind.PART, parts);
        if (!plug.movable()) {
            throw reference.error(Wording.quoted(plug.id()) + " is fixed; give it a mass to make it a plug");
        }
        String other = connectorOfPlug.putIfAbsent(plug.id(), connector);
        if (other != null) {
            throw reference.error(Wording.quoted(plug.id()) + " is already the plug of " + Wording.quoted(other));
        }
        return plug;
    }

    private static Pose seat(Node socket, Pose start) {
        SOCKET_KEYS.check(socket);
        return new Pose(
                socket.vectorOf("position", Range.COORDINATE, start.position()),
                socket.find("rotation")
                        .map(rotation -> Quat.ofDegrees(rotation.vector(Range.ANGLE)))
                        .orElse(start.rotation()));
    }

    private TieSpec tie(Node tie) {
        TIE_KEYS.check(tie);
        String id = ids.declare(tie, Ids.Kind.TIE);
        Vec3 position = tie.get("position").vector(Range.COORDINATE);
        List<String> members = new ArrayList<>();
        for (Node reference : tie.get("cables").items(Limits.MEMBERS)) {
            CableSpec cable = ids.resolve(reference, Ids.Kind.CABLE, cables);
            if (cable.model().light()) {
                throw reference.error(Wording.quoted(cable.id()) + " is " + CableModels.noun(cable)
                        + ", and only rods can be tied; hold it with a clip, or choose \"model: rod\"");
            }
            if (members.contains(cable.id())) {
                throw reference.error(Wording.quoted(cable.id()) + " is in this tie already");
            }
            double gap = new Curve(cable.path()).distanceTo(position)
                    - cable.material().radius();
            if (gap > TIE_REACH) {
                throw reference.error("the path of " + Wording.quoted(cable.id()) + " passes "
                        + Wording.number(1000 * gap) + " mm from the tie; expected at most "
                        + Wording.number(1000 * TIE_REACH) + " mm");
            }
            members.add(cable.id());
        }
        if (members.size() < 2) {
            throw tie.get("cables").error("a tie needs two or more cables");
        }
        return new TieSpec(id, position, members, BodyKeys.look(tie, id));
    }
}
