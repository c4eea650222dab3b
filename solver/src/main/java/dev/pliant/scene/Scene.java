package dev.pliant.scene;

import java.util.List;

/** Everything that a world is built from. Whoever makes one has checked its ids, references and ranges. */
public record Scene(
        String name,
        String description,
        Settings settings,
        List<PartSpec> parts,
        List<CableSpec> cables,
        List<Move> moves,
        Fittings fittings) {

    public Scene {
        parts = List.copyOf(parts);
        cables = List.copyOf(cables);
        moves = List.copyOf(moves);
    }
}
