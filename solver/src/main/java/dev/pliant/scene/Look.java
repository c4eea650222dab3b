package dev.pliant.scene;

import org.jspecify.annotations.Nullable;

/**
 * How a body is shown. The physics ignores it.
 *
 * @param label what people call it; its id unless the scene says otherwise
 * @param color as {@code #rrggbb}; null leaves the choice to the mesh file or the viewer
 */
public record Look(String label, @Nullable String color, Finish finish) {
    /** The kind of surface. */
    public enum Finish {
        PLASTIC,
        RUBBER,
        PAINT,
        METAL,
        CAST,
        GLASS
    }

    /** The look of a body whose scene says nothing about it. */
    public static Look plain(String id) {
        return new Look(id, null, Finish.PLASTIC);
    }
}
