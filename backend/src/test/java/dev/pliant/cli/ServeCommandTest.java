package dev.pliant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    @Test
    void startsQuietlyPrintsTheLinkAndKeepsASecondServerOut(@TempDir Path scratch)
            throws IOException, InterruptedException {
        Path errors = scratch.resolve("errors.txt");
        Files.writeString(scratch.resolve("application.properties"), "spring.datasource.driver-class-name=not.Ours");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        Process server = new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-cp", classes, Main.class.getName(), "serve", "--port", "0")
                .directory(scratch.toFile())
                .redirectError(errors.toFile())
                .start();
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

            assertRefused("Another Pliant is using", "0", scratch.resolve("pliant-data"));
            assertRefused("Cannot listen on port", String.valueOf(link.getPort()), scratch.resolve("other"));
            assertThat(scratch.resolve("other")).doesNotExist();
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    private static void assertRefused(String message, String port, Path data) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out), new PrintWriter(err), "serve", "--port", port, "--data", data.toString());
        assertThat(status).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains(message).doesNotContain("\tat ");
    }
}
