package dev.pliant.formats;

import dev.pliant.geometry.Bounds;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The triangles of a mesh file, with z up but still in the file's own numbers, and what is known of their unit. */
public final class MeshFile {
    /** In m. A mesh that is smaller every way was most likely saved in metres and labelled as millimetres. */
    private static final double SMALLEST_PLAUSIBLE = 0.001;

    /** In m: a railway carriage. Exporters often write millimetres into glTF, which takes them for metres. */
    private static final double LARGEST_PLAUSIBLE = 30;

    private final String name;
    private final TriangleMesh triangles;
    private final Bounds bounds;
    private final @Nullable LengthUnit statedUnit;

    MeshFile(String name, TriangleMesh triangles, @Nullable LengthUnit statedUnit) {
        this.name = name;
        this.triangles = triangles;
        this.bounds = triangles.bounds();
        this.statedUnit = statedUnit;
    }

    /** The unit that the file states: metres for glTF, its own for 3MF, none for STL and OBJ. */
    public Optional<LengthUnit> statedUnit() {
        return Optional.ofNullable(statedUnit);
    }

    public int triangleCount() {
        return triangles.triangleCount();
    }

    /** The extent along x, y and z, in the file's own numbers. */
    public Vec3 size() {
        return bounds.size();
    }

    /** Whether, in this unit, the mesh is between 1 mm and 30 m long. */
    public boolean plausibleIn(LengthUnit unit) {
        double longest = largest(size()) * unit.metres();
        return longest >= SMALLEST_PLAUSIBLE && longest <= LARGEST_PLAUSIBLE;
    }

    /** Whether someone must say what the unit is: the file states none, or one that makes its size implausible. */
    public boolean needsUnit() {
        return statedUnit == null || !plausibleIn(statedUnit);
    }

    /** The unit to offer first: the first of the stated one, mm, m, in and cm that gives a plausible size. */
    public LengthUnit likelyUnit() {
        List<LengthUnit> usual =
                List.of(LengthUnit.MILLIMETRE, LengthUnit.METRE, LengthUnit.INCH, LengthUnit.CENTIMETRE);
        return Stream.concat(statedUnit().stream(), usual.stream())
                .filter(this::plausibleIn)
                .findFirst()
                .orElse(LengthUnit.MILLIMETRE);
    }

    /** Why {@link #needsUnit} holds, with the size, as the start of a message. */
    public String unitDoubt() {
        return statedUnit == null
                ? "the file does not state its unit, and measures " + Wording.size(size())
                : "the file says that it measures " + Wording.size(size()) + " " + statedUnit.symbol()
                        + ", which is unlikely";
    }

    /** The doubt and how to settle it, where a unit is given by writing it after {@code setting}. */
    public String unitQuestion(String setting) {
        return unitDoubt() + "; add " + Wording.quoted(setting + likelyUnit().symbol()) + ", or whichever of "
                + Wording.either(LengthUnit.symbols()) + " is right";
    }

    /**
     * The triangles in metres, taking the file's numbers to be in this unit whatever it states.
     *
     * @throws BadInputException if they then lie too far from the origin
     */
    public TriangleMesh inMetres(LengthUnit unit) {
        double reach = Math.max(largest(bounds.min()), largest(bounds.max())) * unit.metres();
        if (reach > Limits.REACH) {
            throw new BadInputException(
                    name,
                    "in " + unit.symbol() + ", the mesh reaches " + Wording.number(reach) + " m from its origin and the"
                            + " limit is " + Wording.number(Limits.REACH) + " m; check the unit");
        }
        return unit == LengthUnit.METRE ? triangles : triangles.scaled(unit.metres());
    }

    private static double largest(Vec3 vector) {
        return Math.max(Math.abs(vector.x()), Math.max(Math.abs(vector.y()), Math.abs(vector.z())));
    }
}
