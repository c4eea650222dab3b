package dev.pliant.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Finds or makes the build that matches a checkout, and prints the name of its folder under {@code .tools/builds}.
 *
 * <p>A build is named after the contents of its sources and never changes, so a running server keeps its own. This runs
 * before every command, and the way to a finished build avoids what is slow to start: lambdas, streams, digests.
 */
final class FreshBuild {
    /** An unused build stays this long, in ms, since a launcher may have been told its name and not started it yet. */
    private static final long GRACE = 60_000;

    /** Made when a build is whole, and touched whenever it is handed out. */
    private static final String READY = "ready";

    private static final boolean WINDOWS = File.separatorChar == '\\';

    private final Path root;
    private final Path builds;
    private final String javaHome = System.getProperty("java.home");

    private FreshBuild(Path root) {
        this.root = root;
        builds = root.resolve(".tools/builds");
    }

    public static void main(String[] checkout) throws InterruptedException {
        try {
            System.out.println(new FreshBuild(Path.of(checkout[0]).toRealPath()).findOrMake());
        } catch (IOException failure) {
            System.err.println("pliant: cannot build in " + checkout[0] + ": " + failure.getMessage());
            System.exit(1);
        }
    }

    private String findOrMake() throws IOException, InterruptedException {
        String name = fingerprint();
        Path ready = builds.resolve(name).resolve(READY);
        if (Files.exists(ready)) {
            ready.toFile().setLastModified(System.currentTimeMillis());
            return name;
        }
        Files.createDirectories(builds);
        try (FileChannel lock =
                FileChannel.open(root.resolve(".tools/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                System.err.println("Waiting for another build of Pliant...");
                lock.lock();
            }
            if (!Files.exists(ready)) {
                make(builds.resolve(name));
                Files.createFile(ready);
                removeUnused();
            }
        }
        return name;
    }

    /** Changes with the name or contents of any file that goes into the jar, and with the JDK. */
    private String fingerprint() throws IOException {
        List<File> sources = new ArrayList<>();
        collect(root.resolve("pom.xml").toFile(), sources);
        collect(root.resolve(".mvn").toFile(), sources);
        collect(root.resolve("examples").toFile(), sources);
        for (File module : modules()) {
            collect(new File(module, "pom.xml"), sources);
            collect(new File(module, "src/main"), sources);
        }
        CRC32 names = new CRC32();
        CRC32C contents = new CRC32C();
        names.update(javaHome.getBytes(StandardCharsets.UTF_8));
        names.update(System.getProperty("java.vm.version").getBytes(StandardCharsets.UTF_8));
        for (File source : sources) {
            byte[] bytes = Files.readAllBytes(source.toPath());
            names.update(source.getPath().getBytes(StandardCharsets.UTF_8));
            names.update(Integer.toString(bytes.length).getBytes(StandardCharsets.UTF_8));
            contents.update(bytes);
        }
        return Long.toHexString((names.getValue() << 32) | contents.getValue());
    }

    /** The modules that go into the jar. */
    private List<File> modules() {
        List<File> modules = new ArrayList<>();
        for (File folder : children(root.toFile())) {
            if (new File(folder, "pom.xml").isFile()
                    && !List.of("benchmarks", "tools").contains(folder.getName())) {
                modules.add(folder);
            }
        }
        return modules;
    }

    private void make(Path build) throws IOException, InterruptedException {
        System.err.println("Building Pliant. The first time, this fetches Maven and the libraries...");
        // Maven would keep the copies of deleted resources.
        for (File module : modules()) {
            delete(new File(module, "target/launcher"));
        }
        delete(build.toFile());
        String maven = WINDOWS ? ".\\mvnw.cmd" : "./mvnw";
        List<String> shell = WINDOWS ? List.of("cmd", "/c") : List.of("sh");
        run(shell, maven, "-B", "-q", "-Dmaven.test.skip=true", "-Dpliant.target=target/launcher", "package");

        // Unpacked, and with an archive of the classes that a simulation loads, the jar starts faster.
        List<String> java = List.of(Path.of(javaHome, "bin", "java").toString());
        String jar = "backend/target/launcher/pliant.jar";
        run(java, "-Djarmode=tools", "-jar", jar, "extract", "--destination", build.toString());
        archiveClasses(java.get(0), build);
    }

    /** Pliant runs without the archive too, so a failure here is of no account. */
    private void archiveClasses(String java, Path build) throws IOException, InterruptedException {
        String archive = "-XX:ArchiveClassesAtExit=" + build.resolve("classes.jsa");
        String jar = build.resolve("pliant.jar").toString();
        String scene = "examples/engine-bay/scene.yaml";
        start(List.of(java, archive, "-jar", jar, "simulate", scene, "--seconds", "0.02"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    private void run(List<String> program, String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(words));
        Process process = start(command).start();
        process.getOutputStream().close();
        try (InputStream output = process.getInputStream()) {
            output.transferTo(System.err);
        }
        if (process.waitFor() != 0) {
            throw new IOException("this step failed: " + String.join(" ", command));
        }
    }

    private ProcessBuilder start(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().put("JAVA_HOME", javaHome);
        return builder.redirectErrorStream(true);
    }

    private void removeUnused() {
        List<String> running = ProcessHandle.allProcesses()
                .flatMap(process -> process.info().commandLine().stream())
                .toList();
        for (File build : children(builds.toFile())) {
            boolean recent = System.currentTimeMillis() - new File(build, READY).lastModified() < GRACE;
            if (recent || running.stream().anyMatch(line -> line.contains(build.getName()))) {
                continue;
            }
            // Windows shows no command lines, but refuses to rename a folder whose files are open.
            File unused = new File(build + ".unused");
            if (build.renameTo(unused)) {
                delete(unused);
            }
        }
    }

    private static void collect(File file, List<File> files) {
        if (file.isFile()) {
            files.add(file);
        }
        for (File child : children(file)) {
            collect(child, files);
        }
    }

    private static void delete(File file) {
        if (Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
            children(file).forEach(FreshBuild::delete);
        }
        file.delete();
    }

    private static List<File> children(File folder) {
        File[] children = folder.listFiles();
        if (children == null) {
            return List.of();
        }
        Arrays.sort(children);
        return List.of(children);
    }
}
