package dev.pliant.material;

/**
 * A round cable or hose.
 *
 * @param name its key in the scene
 * @param diameter in m
 * @param massPerLength in kg/m
 * @param bendingStiffness EI, in N m²
 * @param torsionStiffness GJ, in N m²
 * @param axialStiffness EA, in N
 * @param damping internal viscosity over stiffness, in s
 * @param friction its own coefficient; two bodies rub with the geometric mean of theirs
 * @param minBendRadius the tightest bend that its maker allows, in m; 0 if there is no limit
 */
public record CableMaterial(
        String name,
        double diameter,
        double massPerLength,
        double bendingStiffness,
        double torsionStiffness,
        double axialStiffness,
        double damping,
        double friction,
        double minBendRadius,
        Yielding yielding) {

    public double radius() {
        return diameter / 2;
    }
}
