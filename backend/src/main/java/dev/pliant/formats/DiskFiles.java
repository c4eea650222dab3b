package dev.pliant.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files on this machine. A reference written on Windows, with backslashes or in another letter case, works anywhere. */
final class DiskFiles implements SceneFiles {
    @Override
    public String resolve(String reference, String from) {
        Path file = path(from).resolveSibling(path(reference.replace('\\', '/')));
        Path found = inActualCase(file);
        if (!Files.exists(found)) {
            throw missing(found);
        }
        return found.toString();
    }

    @Override
    public byte[] read(String name) {
        Path file = path(name);
        if (Files.isDirectory(file)) {
            throw new BadInputException(name, "this is a folder; expected a file");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            Limits.checkSize(name, Files.size(file), Limits.MESH_BYTES);
            // A pipe has no size to go by.
            byte[] bytes =
                    Files.isRegularFile(file) ? Files.readAllBytes(file) : stream.readNBytes(Limits.MESH_BYTES + 1);
            Limits.checkSize(name, bytes.length, Limits.MESH_BYTES);
            return bytes;
        } catch (NoSuchFileException e) {
            throw missing(file);
        } catch (AccessDeniedException e) {
            throw new BadInputException(name, "no permission to read the file");
        } catch (IOException e) {
            throw new BadInputException(name, "cannot read the file: " + e.getMessage());
        }
    }

    /** The path with each step that does not exist replaced by the one entry that differs only in letter case. */
    private static Path inActualCase(Path path) {
        Path name = path.getFileName();
        if (name == null || Files.exists(path)) {
            return path;
        }
        Path parent = path.getParent();
        Path file = parent == null ? path : inActualCase(parent).resolve(name);
        List<String> alike = namesBeside(file).stream()
                .filter(other -> other.equalsIgnoreCase(name.toString()))
                .toList();
        return alike.size() == 1 ? file.resolveSibling(alike.get(0)) : file;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    name, "not a file name that this system can use; letters beyond ASCII need a UTF-8 locale");
        }
    }

    private static BadInputException missing(Path file) {
        String guess = Wording.didYouMean(String.valueOf(file.getFileName()), namesBeside(file));
        return new BadInputException(file.toString(), "no such file" + guess);
    }

    private static List<String> namesBeside(Path file) {
        try (Stream<Path> entries = Files.list(file.resolveSibling("."))) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
