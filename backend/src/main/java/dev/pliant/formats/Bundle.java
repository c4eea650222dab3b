package dev.pliant.formats;

import dev.pliant.material.CableMaterial;
import dev.pliant.material.Yielding;
import java.util.List;
import java.util.Optional;

/**
 * Estimates what a bundle of wires is like, by the method of the {@link CableLibrary}: strands, insulation and tape
 * slide on each other freely, so their stiffnesses add up. Friction makes a tightly taped bundle stiffer than this.
 *
 * @param mass in kg/m
 * @param bending EI, in N m²
 * @param torsion GJ, in N m²
 * @param axial EA, in N
 * @param outline the area of the circles round its wires, in m²
 * @param bendRadius the tightest bend that all its wires allow, in m; 0 if none says
 */
record Bundle(double mass, double bending, double torsion, double axial, double outline, double bendRadius) {
    /** Young's modulus and the shear modulus in Pa, and the density in kg/m³. */
    private record Substance(double modulus, double shearModulus, double density) {
        /** The member with this area and second moment of area. */
        Bundle member(double area, double moment) {
            return new Bundle(density * area, modulus * moment, 2 * shearModulus * moment, modulus * area, 0, 0);
        }

        Bundle tube(double outer, double inner) {
            double area = areaOf(outer) - areaOf(inner);
            return member(area, area * (outer * outer + inner * inner) / 16);
        }
    }

    private static final Substance COPPER = new Substance(117e9, 44e9, 8900);
    private static final Substance PVC = new Substance(20e6, 20e6 / 3, 1350);

    /** The share of its circle that a stranded conductor fills, and that wires fill of their bundle's. */
    private static final double STRAND_PACKING = 0.75;

    private static final double WIRE_PACKING = 0.6;

    /** In m: two layers of tape. */
    private static final double TAPE = 3e-4;

    /** In m² and m: the commonest wire in a car, which stands in for what a file leaves unsaid. */
    private static final double USUAL_SECTION = 0.5e-6;

    private static final double USUAL_DIAMETER = 1.6e-3;

    /** In m: for a segment of which nothing is known. */
    static final double UNKNOWN_DIAMETER = 0.005;

    /** In s, and as a coefficient: those of the library's bundle. */
    private static final double DAMPING = 0.005;

    private static final double FRICTION = 0.5;

    private static final Bundle NOTHING = new Bundle(0, 0, 0, 0, 0, 0);

    /** One wire, from what the file says of its copper section, its diameter and its mass per length. */
    static Bundle wire(Optional<Double> section, Optional<Double> diameter, Optional<Double> mass, double bendRadius) {
        double copper = section.or(() -> diameter.map(outer -> USUAL_SECTION * areaOf(outer) / areaOf(USUAL_DIAMETER)))
                .orElse(USUAL_SECTION);
        double conductor = diameterOf(copper / STRAND_PACKING);
        // Usual makes have strands of 0.18 mm at 0.5 mm² and 0.4 mm at 25 mm², under walls of 0.35 mm and 0.9 mm.
        double strand = 0.21e-3 * StrictMath.pow(copper * 1e6, 0.2);
        double outer = Math.max(conductor, diameter.orElse(1.2 * conductor + 0.5e-3));
        Bundle sum = COPPER.member(copper, copper * strand * strand / 16).plus(PVC.tube(outer, conductor));
        return new Bundle(mass.orElse(sum.mass), sum.bending, sum.torsion, sum.axial, areaOf(outer), bendRadius);
    }

    static Bundle of(List<Bundle> wires) {
        return wires.stream().reduce(NOTHING, Bundle::plus);
    }

    /** As many usual wires as fit into this diameter. */
    static Bundle filling(double diameter) {
        Bundle one = wire(Optional.of(USUAL_SECTION), Optional.of(USUAL_DIAMETER), Optional.empty(), 0);
        double count = WIRE_PACKING * areaOf(diameter) / one.outline;
        return new Bundle(
                count * one.mass, count * one.bending, count * one.torsion, count * one.axial, count * one.outline, 0);
    }

    /** The diameter of so many wires, packed. */
    double packedDiameter(int wires) {
        return diameterOf(wires == 1 ? outline : outline / WIRE_PACKING);
    }

    Bundle taped(double diameter) {
        return plus(PVC.tube(diameter, Math.max(0, diameter - 2 * TAPE)));
    }

    CableMaterial material(double diameter) {
        return new CableMaterial(
                "", diameter, mass, bending, torsion, axial, DAMPING, FRICTION, bendRadius, Yielding.NEVER);
    }

    static double diameterOf(double area) {
        return Math.sqrt(4 * area / Math.PI);
    }

    private static double areaOf(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    private Bundle plus(Bundle other) {
        return new Bundle(
                mass + other.mass,
                bending + other.bending,
                torsion + other.torsion,
                axial + other.axial,
                outline + other.outline,
                Math.max(bendRadius, other.bendRadius));
    }
}
