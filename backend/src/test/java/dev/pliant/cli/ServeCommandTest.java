package dev.pliant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.ReaderException;
import dev.pliant.lan.Certificates;
import dev.pliant.lan.Scanner;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    @Test
    void startsQuietlyPrintsTheLinkAndKeepsASecondServerOut(@TempDir Path scratch)
            throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors.txt");
        Files.writeString(scratch.resolve("application.properties"), "spring.datasource.driver-class-name=not.Ours");
        Process server = serve(scratch);
        try {
            URI link = URI.create(server.inputReader(UTF_8)
                    .lines()
                    .map(String::strip)
                    .filter(line -> line.startsWith("http://127.0.0.1:"))
                    .findFirst()
                    .orElseThrow());
            HttpURLConnection offer = (HttpURLConnection)
                    link.resolve("/auth" + link.getPath()).toURL().openConnection();
            assertThat(offer.getResponseCode()).isEqualTo(204);
            assertThat(Files.readAllLines(errors))
                    .filteredOn(line -> !line.contains("Picked up"))
                    .singleElement()
                    .asString()
                    .startsWith("Starting Pliant");

            assertRefused("Another Pliant is using", scratch.resolve("pliant-data"), "--port=0");
            assertRefused("Cannot listen on port", scratch.resolve("other"), "--port=" + link.getPort());
            assertRefused("Cannot listen on port", scratch.resolve("other"), "--port=" + link.getPort(), "--lan");
            assertThat(scratch.resolve("other")).doesNotExist();
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void onTheLanItPrintsWhereToJoinAndTheFingerprint(@TempDir Path scratch)
            throws IOException, InterruptedException, ReaderException, GeneralSecurityException {
        Path password = Files.writeString(scratch.resolve("password"), "pässwörd €\n");
        Process server = serve(
                scratch,
                "--lan",
                "--certificate=" + Certificates.file("middle.crt"),
                "--certificate=" + Certificates.file("ec.crt"),
                "--key=" + Certificates.file("ec-encrypted.key"),
                "--key-password-file=" + password);
        try {
            List<String> lines = linesUntilReady(server);
            String fingerprint = HexFormat.ofDelimiter(":")
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(Files.readAllBytes(Certificates.file("ec.der"))));
            String scanned = Scanner.terminal(
                    lines.stream().filter(line -> line.startsWith("█")).toList());

            assertThat(scanned).matches("https://pliant.test:\\d+/join");
            assertThat(lines)
                    .contains(scanned, "Fingerprint  " + fingerprint)
                    .anyMatch(line -> line.matches("https://127.0.0.1:\\d+/setup/\\w+"))
                    .anyMatch(line -> line.contains("Your connection is not private"));
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void badCertificateOrOptionsAreRefusedBeforeAnythingIsMade(@TempDir Path scratch) throws IOException {
        Path data = scratch.resolve("data");
        String password = "--key-password-file=" + Files.writeString(scratch.resolve("password"), "password");
        String locked = "--certificate=" + Certificates.file("ec.p12");
        assertRefused("--certificate needs --lan", data, locked);
        assertRefused("--key needs --certificate", data, "--lan", "--key=a.key");
        assertRefused("--key-password-file needs --certificate", data, "--lan", password);
        assertRefused("the password is wrong", data, "--lan", locked, password);
        assertRefused("expired at", data, "--lan", "--certificate=" + Certificates.file("expired.p12"), password);
        assertRefused("missing.pem: no such file", data, "--lan", "--certificate=missing.pem");
        assertThat(data).doesNotExist();
    }

    @Test
    void resettingAPasswordInTheWrongFolderSaysSo(@TempDir Path scratch) {
        assertRefused("has no accounts yet: check --data", scratch, "--port=0", "--reset-password=admin");
    }

    /** In a process of its own, on any free port, with its standard error in errors.txt. */
    private static Process serve(Path folder, String... options) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        ProcessBuilder process = new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-cp", classes, Main.class.getName(), "serve", "--port", "0");
        process.command().addAll(List.of(options));
        return process.directory(folder.toFile())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
    }

    private static List<String> linesUntilReady(Process server) {
        return server.inputReader(UTF_8)
                .lines()
                .takeWhile(line -> !line.contains("Ctrl+C"))
                .map(String::strip)
                .toList();
    }

    private static void assertRefused(String message, Path data, String... options) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.concat(Stream.of("serve", "--data=" + data), Stream.of(options))
                .toArray(String[]::new);
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        assertThat(status).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    }
}
