package dev.pliant.server;

import dev.pliant.lan.Lan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The folder with the database, held by one server at a time. The system frees the lock if the process dies. */
final class DataFolder implements AutoCloseable {
    /** Held by this process. Closing a second channel to a lock file would free the first one's lock. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private DataFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Creates the folder if need be, for its owner's eyes only. */
    static synchronized DataFolder claim(Path given) {
        try {
            if (!Files.isDirectory(given)) {
                Files.createDirectories(given);
                if (given.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(given, PosixFilePermissions.fromString("rwx------"));
                }
            }
            Path folder = given.toRealPath();
            if (HELD.contains(folder)) {
                throw inUse(folder);
            }
            FileChannel lock = FileChannel.open(
                    folder.resolve("pliant.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw inUse(folder);
            }
            HELD.add(folder);
            return new DataFolder(folder, lock);
        } catch (IOException e) {
            throw new CannotStartException(
                    "Cannot write to the data folder " + given.toAbsolutePath() + ": " + reason(e)
                            + ". Choose another with --data.",
                    e);
        }
    }

    Path database() {
        return folder.resolve("pliant.db");
    }

    /** With the certificate that is kept here. */
    Lan lanWithGeneratedCertificate() {
        Path file = folder.resolve("certificate.pem");
        try {
            return Lan.withGenerated(file);
        } catch (IOException e) {
            throw new CannotStartException(
                    "Cannot keep a certificate in " + file + ": " + reason(e) + ". Remove it to have a new one made.",
                    e);
        }
    }

    @Override
    public void close() {
        try {
            if (lock.isOpen()) {
                lock.close();
                HELD.remove(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CannotStartException inUse(Path folder) {
        return new CannotStartException(
                "Another Pliant is using the data folder " + folder + ". Stop it, or choose another with --data.");
    }

    private static @Nullable String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return failure instanceof FileSystemException known && known.getReason() != null
                ? known.getReason()
                : "it cannot be created";
    }
}
