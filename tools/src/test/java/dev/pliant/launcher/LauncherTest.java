package dev.pliant.launcher;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real script and builder, in a scratch checkout whose Maven only copies a jar of {@link Echo}. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class LauncherTest {
    private static final String BUILDER = "tools/src/main/java/dev/pliant/launcher/FreshBuild.java";

    @TempDir
    private Path scratch;

    private Path checkout;

    private record Result(int status, String output, String errors) {}

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = scratch.resolve("my checkout");
        Files.createDirectories(checkout.resolve(BUILDER).getParent());
        Files.copy(Path.of("..", BUILDER), checkout.resolve(BUILDER));
        Files.copy(Path.of("../pliant"), checkout.resolve("pliant"), COPY_ATTRIBUTES);
        write("backend/pom.xml", "");
        write("examples/one/scene.yaml", "name: one");
        write(
                "mvnw",
                "echo built | tee -a log; mkdir -p backend/target/launcher; cp pliant.jar backend/target/launcher");

        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Echo.class.getName());
        try (var jar = new JarOutputStream(Files.newOutputStream(checkout.resolve("pliant.jar")), manifest);
                var echo = Echo.class.getResourceAsStream("Echo.class")) {
            jar.putNextEntry(new JarEntry("dev/pliant/launcher/Echo.class"));
            echo.transferTo(jar);
        }
    }

    @Test
    void passesWordsFolderAndStatusThroughLinksAndKeepsProgressOffTheOutput() throws Exception {
        Files.createSymbolicLink(scratch.resolve("near"), Path.of("my checkout/pliant"));
        Path link = Files.createSymbolicLink(scratch.resolve("far"), scratch.resolve("near"));

        Result result = finish(launcher(link, "two words", "", "*").start());

        assertThat(result.output()).isEqualTo("[two words, , *] in " + scratch.toRealPath() + "\n");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.errors()).contains("Building", "built");
    }

    @Test
    void buildsOnceForTwoAtOnceAndAgainOnlyWhenSourcesChange() throws Exception {
        Process first = launcher().start();
        Process second = launcher().start();
        assertThat(finish(first).output()).isEqualTo(finish(second).output()).startsWith("[]");
        write("backend/src/test/Some.java", "");
        assertThat(run().errors()).isEmpty();
        assertThat(timesBuilt()).isEqualTo(1);

        Files.setLastModifiedTime(write("examples/one/scene.yaml", "name: two"), FileTime.fromMillis(0));
        run();
        assertThat(timesBuilt()).isEqualTo(2);

        Files.delete(checkout.resolve("examples/one/scene.yaml"));
        Path leftOver = write("backend/target/launcher/classes/examples/one/scene.yaml", "");
        run();
        assertThat(timesBuilt()).isEqualTo(3);
        assertThat(leftOver).doesNotExist();
    }

    @Test
    void keepsAnOldBuildForAsLongAsItRuns() throws Exception {
        Process server = launcher(checkout.resolve("pliant"), "serve").start();
        assertThat(server.inputReader(StandardCharsets.UTF_8).readLine()).startsWith("[serve]");
        Path old;
        try (Stream<Path> builds = Files.list(checkout.resolve(".tools/builds"))) {
            old = builds.findFirst().orElseThrow();
        }
        Files.setLastModifiedTime(old.resolve("ready"), FileTime.fromMillis(0));

        write("backend/src/main/First.java", "");
        run();
        assertThat(old.resolve("pliant.jar")).exists();

        finish(server);
        write("backend/src/main/Second.java", "");
        run();
        assertThat(old).doesNotExist();
    }

    @Test
    void runsNothingWhenTheBuildFails() throws Exception {
        write("mvnw", "echo does not compile; exit 1");

        Result result = run();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).isEmpty();
        assertThat(result.errors()).contains("does not compile", "cannot build");
    }

    @Test
    void saysSoWhenJavaHomeHasNoUsableJdk() throws Exception {
        ProcessBuilder launcher = launcher();
        launcher.environment().put("JAVA_HOME", checkout.resolve("jdk").toString());
        assertThat(finish(launcher.start()).errors()).contains("has no bin/java", "17 or later");

        assertThat(write("jdk/bin/java", "#!/bin/sh\nexit 1").toFile().setExecutable(true))
                .isTrue();
        assertThat(finish(launcher.start()).errors()).contains("older than 17", "17 or later");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(checkout.resolve(name).getParent());
        return Files.writeString(checkout.resolve(name), text);
    }

    private int timesBuilt() throws IOException {
        return Files.readAllLines(checkout.resolve("log")).size();
    }

    private Result run() throws Exception {
        return finish(launcher().start());
    }

    private ProcessBuilder launcher() {
        return launcher(checkout.resolve("pliant"));
    }

    private ProcessBuilder launcher(Path script, String... words) {
        List<String> command = new ArrayList<>(List.of(words));
        command.add(0, script.toString());
        ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    private static Result finish(Process process) throws Exception {
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), output, errors);
    }
}
