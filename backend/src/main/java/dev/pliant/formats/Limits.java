package dev.pliant.formats;

/** How much the readers take. A later release may raise a limit but never lower one: stored scenes must still open. */
public final class Limits {
    /** Of a scene file: room for 50,000 path points written in full. */
    public static final int SCENE_BYTES = 4 << 20;

    /** Of a mesh file, or of a file that it refers to: a million triangles as text STL. */
    public static final int MESH_BYTES = 256 << 20;

    /** In one mesh, and in all the parts of a scene: what a laptop's browser still draws smoothly. */
    public static final int TRIANGLES = 2_000_000;

    /** In one cable. */
    public static final int CABLE_SEGMENTS = 5_000;

    /** In all the cables of a scene. */
    public static final int SCENE_SEGMENTS = 20_000;

    /** Of a KBL file, and the elements in it that are kept: some thirty times a harness of 200 segments. */
    static final int KBL_BYTES = 64 << 20;

    static final int KBL_ELEMENTS = 1_500_000;

    /** In one mesh file: enough for every triangle to have its own. */
    static final int VERTICES = 3 * TRIANGLES;

    /** What the compressed contents of one mesh file may unpack to: the XML of the largest mesh fits. */
    static final int UNPACKED_BYTES = MESH_BYTES;

    /** Keys and values in a glTF's JSON: some 50,000 primitives with their accessors. */
    static final int GLTF_VALUES = 4_000_000;

    /** In one face of an OBJ: the outline of a gear has a few thousand. */
    static final int POLYGON_CORNERS = 10_000;

    /** Placed objects in one mesh file, repeats included: a whole vehicle has a few ten thousand. */
    static final int INSTANCES = 200_000;

    /** Levels of lists and maps in a scene, or of assemblies in a mesh file; real ones stay under 20. */
    static final int NESTING = 64;

    /** Keys and values in a scene file, with each alias counted as all that it stands for. */
    static final int VALUES = 500_000;

    /** Entries in each section of a scene, and holds or loads on a cable. */
    static final int ITEMS = 1_000;

    /** Ends in a joint, or cables in a tie: the busiest node of a real harness has some twenty. */
    static final int MEMBERS = 64;

    /** In one cable's path: two for each segment of the finest cable. */
    static final int PATH_POINTS = 2 * CABLE_SEGMENTS;

    /** Characters in an id. */
    static final int ID_LENGTH = 100;

    /** Characters in a scene's name or a label. */
    static final int NAME_LENGTH = 200;

    /** Characters in a description or a file's path. */
    static final int TEXT_LENGTH = 4_000;

    /** In m from the origin along each axis: out there, a mesh's single precision still resolves a millimetre. */
    static final double REACH = 10_000;

    private Limits() {}

    static BadInputException unpacksTooLarge(String file) {
        return new BadInputException(
                file, "the file unpacks to more than the limit of " + (UNPACKED_BYTES >> 20) + " MB");
    }

    static void checkSize(String file, long bytes, int limit) {
        if (bytes > limit) {
            throw new BadInputException(file, "the file is larger than the limit of " + (limit >> 20) + " MB");
        }
    }
}
