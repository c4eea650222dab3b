package dev.pliant.formats;

import java.util.Map;

/** The files that a scene, or a mesh in it, may refer to. The readers reach no others. */
public interface SceneFiles {
    /** Every file that this process may read: for the command line, never for a server. */
    static SceneFiles onDisk() {
        return new DiskFiles();
    }

    /**
     * Only these files, by the names that they were uploaded under. A reference finds its file despite backslashes, lost
     * folders and letter case, as long as only one file fits.
     */
    static SceneFiles uploaded(Map<String, byte[]> files) {
        return new UploadedFiles(files);
    }

    /**
     * The name of the file that {@code reference} means where it is written in the file named {@code from}.
     *
     * @throws BadInputException if there is no such file, or more than one
     */
    String resolve(String reference, String from);

    /**
     * The contents of a file, which the caller must not change.
     *
     * @throws BadInputException if it cannot be read, or is larger than {@link Limits#MESH_BYTES}
     */
    byte[] read(String name);
}
