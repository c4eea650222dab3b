package dev.pliant.scene;

import java.util.List;

/** What joins a scene's cables and parts, besides the holds. */
public record Fittings(
        List<JointSpec> joints, List<ClipSpec> clips, List<ConnectorSpec> connectors, List<TieSpec> ties) {
    public static final Fittings NONE = new Fittings(List.of(), List.of(), List.of(), List.of());

    public Fittings {
        joints = List.copyOf(joints);
        clips = List.copyOf(clips);
        connectors = List.copyOf(connectors);
        ties = List.copyOf(ties);
    }
}
