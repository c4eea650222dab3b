package dev.pliant.lan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** The files that {@code make-certificates.sh} writes. The servers' are issued by "middle", and that by "root". */
public final class Certificates {
    static final String PASSWORD = "pässwörd €";

    private static final Path FOLDER = make();

    private Certificates() {}

    private static Path make() {
        try (InputStream script = Certificates.class.getResourceAsStream("/dev/pliant/make-certificates.sh")) {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "certificates")
                    .toAbsolutePath();
            Files.copy(script, folder.resolve("make.sh"));
            ProcessBuilder command = new ProcessBuilder("sh", "make.sh")
                    .directory(folder.toFile())
                    .redirectErrorStream(true);
            command.environment()
                    .merge(
                            "PATH",
                            System.getProperty("java.home") + "/bin",
                            (path, jdk) -> jdk + File.pathSeparator + path);
            Process process = command.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException("These tests need OpenSSL 3 on PATH:\n" + output);
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path file(String name) {
        return FOLDER.resolve(name);
    }

    /** For pliant.test, second.test, *.lab.test and loopback. */
    public static Identity own() {
        return OwnCertificate.read(List.of(file("ec-open.p12")), KeyPassword.NONE, Instant.now());
    }
}
