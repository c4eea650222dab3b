package dev.pliant.formats;

import dev.pliant.geometry.TriangleMesh;

/** Writes a mesh as a standard GLB for a browser to draw. */
public final class GlbWriter {
    private GlbWriter() {}

    /** The same mesh always gives the same bytes. */
    public static byte[] write(TriangleMesh mesh) {
        throw new UnsupportedOperationException();
    }
}
