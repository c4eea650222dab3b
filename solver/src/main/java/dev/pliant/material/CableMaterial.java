package dev.pliant.material;

/**
 * What a cable or hose is made of.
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
        Yielding yielding,
        TubeLimits limits,
        Section section) {
    /** A round material that says nothing of the light models' limits. */
    public CableMaterial(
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
        this(
                name,
                diameter,
                massPerLength,
                bendingStiffness,
                torsionStiffness,
                axialStiffness,
                damping,
                friction,
                minBendRadius,
                yielding,
                TubeLimits.DEFAULT,
                Section.ROUND);
    }

    public double radius() {
        return diameter / 2;
    }
}
