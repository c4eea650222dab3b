package dev.pliant.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.math.Vec3;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random grabbing of every example. The property {@code pliant.seeds} asks for more seeds. */
class RandomHandlingTest {
    private static final int SEEDS = Integer.getInteger("pliant.seeds", 2);
    private static final int STEPS = 500;

    @ParameterizedTest
    @MethodSource("dev.pliant.examples.Examples#names")
    void givesNoNanNoEscapeAndNoEnergyFromNowhere(String name) throws IOException {
        Scene scene = Examples.read(name);
        List<String> faults = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            firstFault(new World(scene), seed).ifPresent(faults::add);
        }
        assertThat(faults).as(name).isEmpty();
    }

    @Test
    void watchesSeeWhatTheyAreFor() throws IOException {
        World world = new World(Examples.read("pump-fitting"));
        PartSpec tray = world.scene().parts().stream()
                .filter(part -> part.id().equals("tray"))
                .findFirst()
                .orElseThrow();
        Facets facets = new Facets(Facets.of(tray));
        Set<String> cut = new HashSet<>();
        facets.cutBy(Facets.Facet.line("above", new Vec3(0, 0, 0.01), new Vec3(0.01, 0, 1e-5)), 0, cut::add);
        assertThat(cut).isEmpty();
        facets.cutBy(Facets.Facet.line("into", new Vec3(0, 0, 0.01), new Vec3(0.01, 0, -1e-5)), 0, cut::add);
        assertThat(cut).containsExactly("tray");

        EnergyWatch energy = new EnergyWatch(world);
        new Fitter(world).take("pump").carry(world.part("pump").position().plus(Vec3.Z.times(0.005)), 0.2);
        assertThat(energy.faults(0))
                .as("lifting the pump by 5 mm with no work declared")
                .hasSize(1);
    }

    private static Optional<String> firstFault(World world, int seed) {
        RandomHands hands = new RandomHands(world, seed);
        EscapeWatch escapes = new EscapeWatch(world);
        EnergyWatch energy = new EnergyWatch(world);
        // A light cable is put where the hand says, whatever work that would take.
        boolean keepsEnergy =
                world.scene().cables().stream().noneMatch(cable -> cable.model().light());
        while (world.steps() < STEPS) {
            double work = hands.step();
            List<String> faults = new ArrayList<>(keepsEnergy ? energy.faults(work) : List.of());
            faults.addAll(escapes.faults());
            if (!faults.isEmpty()) {
                return Optional.of("seed %d, step %d: %s".formatted(seed, world.steps(), faults));
            }
        }
        return Optional.empty();
    }
}
