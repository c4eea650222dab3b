package dev.pliant.room;

import dev.pliant.protocol.ClientMessage.Tie;
import dev.pliant.protocol.ClientMessage.Unfasten;
import dev.pliant.scene.CableSpec;
import dev.pliant.world.FastenerState;
import dev.pliant.world.World;
import java.util.Optional;

/** Carries out the commands that make and undo fastenings, or says why not. */
final class Fastening {
    private Fastening() {}

    static void tie(World world, Tie tie) throws Refused {
        CablePlace place = CablePlace.in(world.scene(), tie.cable(), tie.at(), "tied");
        long ties = world.fasteners().stream()
                .filter(fastener -> fastener.kind() == FastenerState.Kind.TIE)
                .count();
        if (ties >= world.scene().fittings().ties().size() + World.MAX_TIES) {
            throw new Refused("tooManyTies", "This room has " + ties + " ties, and can take no more. Cut one first.");
        }
        CableSpec cable = place.cable();
        if (cable.model().light()) {
            throw new Refused("nothingToTie", cable.look().label() + " uses a light model, and only rods can be tied.");
        }
        if (world.tie(cable.id(), place.at()).isEmpty()) {
            throw new Refused(
                    "nothingToTie",
                    "Nothing runs alongside " + cable.look().label()
                            + " there. Lay another cable beside it, within 30 mm, and tie again.");
        }
    }

    static void unfasten(World world, Unfasten unfasten) throws Refused {
        String id = unfasten.fastener();
        Optional<FastenerState> found =
                world.fasteners().stream().filter(one -> one.id().equals(id)).findAny();
        if (found.isEmpty()) {
            // Two people may cut one tie at once, so this is no fault of the client's.
            throw new Refused("notFastened", "There is no connector, clip or tie \"" + id + "\" now.");
        }
        if (!world.undo(id)) {
            String state =
                    found.get().kind() == FastenerState.Kind.CONNECTOR ? " is not plugged in." : " is open already.";
            throw new Refused("notFastened", found.get().label() + state);
        }
    }
}
