package dev.pliant.examples;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Load;
import dev.pliant.scene.PartSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds bodies that are not finite, cut a fixed part, or are stretched more than the hands explain. */
final class EscapeWatch {
    /** The fastest that a grip throws a body, in m/s. A cable may have to stop all that hangs on it within a step. */
    private static final double THROW = 5;

    /** How far contact lets one part sink into another, in m: 0.2 mm, and as much again while it stiffens. */
    private static final double SINKING = 4e-4;

    /** Parts have come apart at this distance, in m: their skins of 0.25 mm no longer touch. */
    private static final double APART = 5e-4;

    /** A cable's centre line or a movable part, through a fixed part. */
    private record Cut(String body, String part) {}

    private final World world;
    private final Scene scene;
    private final Facets fixed;
    private final Map<String, List<Facets.Facet>> movable = new HashMap<>();
    private final Set<Cut> tolerated = new HashSet<>();

    EscapeWatch(World world) {
        this.world = world;
        scene = world.scene();
        List<Facets.Facet> facets = new ArrayList<>();
        for (PartSpec part : scene.parts()) {
            if (part.movable()) {
                movable.put(part.id(), Facets.of(part));
            } else {
                Facets.of(part).forEach(facet -> facets.add(facet.placed(part.pose())));
            }
        }
        fixed = new Facets(facets);
        tolerated.addAll(cuts(SINKING));
    }

    /** What is wrong after the last step. */
    List<String> faults() {
        if (!Double.isFinite(world.energy())) {
            return List.of("the energy is not finite");
        }
        List<String> faults = new ArrayList<>();
        scene.cables().stream().filter(cable -> !cable.model().light()).forEach(cable -> checkStretch(cable, faults));
        faults.addAll(LimitWatch.faults(world));
        // A plug that is in may overlap its socket; like an overlap at the start, that lasts until they come apart.
        List<String> closed = Examples.closed(world);
        List<Cut> mated = scene.fittings().connectors().stream()
                .filter(connector -> closed.contains(connector.id()))
                .map(connector -> new Cut(connector.plug(), connector.part()))
                .toList();
        if (!mated.containsAll(tolerated)) {
            tolerated.retainAll(cuts(-APART));
        }
        tolerated.addAll(mated);
        Set<Cut> cuts = cuts(SINKING);
        cuts.removeAll(tolerated);
        cuts.forEach(cut -> faults.add(cut.body + " cuts " + cut.part));
        return faults;
    }

    private void checkStretch(CableSpec cable, List<String> faults) {
        double mass = scene.cables().stream().mapToDouble(EscapeWatch::massOf).sum()
                + scene.parts().stream().mapToDouble(PartSpec::mass).sum();
        double hands = RandomHands.HANDS * scene.settings().gripForce();
        double inertia = mass
                * (scene.settings().gravity().length()
                        + THROW / scene.settings().timeStep());
        double stiffness = cable.material().axialStiffness();
        // Pulled sideways between two fixed points, a taut string stretches by (F / EA)^(2/3) / 2.
        double explained = (hands + inertia) / stiffness + Math.pow(hands / stiffness, 2.0 / 3) / 2;
        double strain = CableSpec.lengthOf(world.cable(cable.id()).points()) / cable.length() - 1;
        if (!Double.isFinite(strain) || strain > explained) {
            faults.add("%s is stretched by %.3g, where %.3g is explained".formatted(cable.id(), strain, explained));
        }
    }

    private static double massOf(CableSpec cable) {
        return cable.length() * cable.material().massPerLength()
                + cable.loads().stream().mapToDouble(Load::mass).sum();
    }

    private Set<Cut> cuts(double partDepth) {
        Set<Cut> cuts = new HashSet<>();
        for (CableSpec cable : scene.cables()) {
            List<Vec3> points = world.cable(cable.id()).points();
            for (int i = 0; i < cable.segments() && cable.model().contact(); i++) {
                double middle = (i + 0.5) * cable.length() / cable.segments();
                fixed.cutBy(Facets.Facet.line(cable.id(), points.get(i), points.get(i + 1)), 0, part -> {
                    if (!heldBy(part, cable, middle)) {
                        cuts.add(new Cut(cable.id(), part));
                    }
                });
            }
        }
        movable.forEach((id, facets) -> {
            Pose pose = world.part(id);
            facets.forEach(facet -> fixed.cutBy(facet.placed(pose), partDepth, part -> cuts.add(new Cut(id, part))));
        });
        return cuts;
    }

    /** Whether the segment with this middle ends on the part's surface, where rounding decides if it cuts. */
    private static boolean heldBy(String part, CableSpec cable, double middle) {
        return cable.holds().stream()
                .anyMatch(hold ->
                        part.equals(hold.part()) && Math.abs(hold.at() - middle) < cable.length() / cable.segments());
    }
}
