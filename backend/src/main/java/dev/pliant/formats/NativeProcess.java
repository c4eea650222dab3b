package dev.pliant.formats;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Runs a native decoder in a JVM of its own, with caps on time and memory, so that a file that crashes it or runs away
 * with it harms nothing else. The request and the answer travel as files.
 */
final class NativeProcess {
    /** Ten times what the largest mesh needs on a slow core. */
    private static final long MOST_SECONDS = 60;

    /** Of the whole child process; the largest mesh needs about a quarter. */
    private static final long MOST_BYTES = 2L << 30;

    /** In ms: a runaway decoder fills some ten megabytes between two looks. */
    private static final long WATCH_INTERVAL = 20;

    private static final int OVER_CAP = 3;
    private static final int NO_LIBRARY = 4;

    /** The decoders that the child can run. */
    enum Decoder {
        DRACO("Draco"),
        MESHOPT("meshopt");

        private final String title;

        Decoder(String title) {
            this.title = title;
        }
    }

    private NativeProcess() {}

    /** The decoder's answer, big-endian as {@link DataOutputStream} wrote it. */
    static ByteBuffer run(String file, Decoder decoder, byte[] request) {
        try (Scratch scratch = new Scratch()) {
            Path input = Files.write(scratch.file("request"), request);
            Path output = scratch.file("answer");
            List<String> command = command(scratch);
            command.addAll(List.of(decoder.name(), input.toString(), output.toString()));
            int status = await(new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start());
            if (status != 0) {
                throw new BadInputException(
                        file,
                        "the " + decoder.title + " compression " + explain(status) + "; export the file without it");
            }
            if (Files.size(output) > Limits.UNPACKED_BYTES) {
                throw Limits.unpacksTooLarge(file);
            }
            return ByteBuffer.wrap(Files.readAllBytes(output));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The child: takes the decoder, the request's file and the answer's. */
    public static void main(String[] words) throws IOException {
        Thread watch = new Thread(NativeProcess::watch);
        watch.setDaemon(true);
        watch.start();
        byte[] request = Files.readAllBytes(Path.of(words[1]));
        try (var answer = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(words[2]))))) {
            if (Decoder.valueOf(words[0]) == Decoder.DRACO) {
                Draco.decode(request, answer);
            } else {
                Meshopt.decode(request, answer);
            }
        } catch (LinkageError e) {
            System.exit(NO_LIBRARY);
        }
    }

    private static List<String> command(Scratch scratch) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx768m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + scratch.file("crash"),
                "-Dorg.lwjgl.system.SharedLibraryExtractPath=" + scratch.file("libraries"),
                "-cp",
                System.getProperty("java.class.path")));
        String loader = NativeProcess.class.getClassLoader().getClass().getName();
        if (loader.startsWith("org.springframework.boot.loader")) {
            // In the packaged jar, only its own launcher reaches the classes and the nested libraries.
            command.add("-Dloader.main=" + NativeProcess.class.getName());
            command.add("org.springframework.boot.loader.launch.PropertiesLauncher");
        } else {
            command.add(NativeProcess.class.getName());
        }
        return command;
    }

    private static int await(Process child) {
        try {
            if (child.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
                return child.exitValue();
            }
            child.destroyForcibly().waitFor();
            return OVER_CAP;
        } catch (InterruptedException e) {
            child.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while decompressing a mesh", e);
        }
    }

    private static String explain(int status) {
        return switch (status) {
            case OVER_CAP -> "takes more than " + MOST_SECONDS + " s or " + (MOST_BYTES >> 30) + " GB to undo";
            case NO_LIBRARY -> "cannot be undone on this system, where its native library does not load";
            default -> "is damaged";
        };
    }

    /** The child keeps the time too, in case its parent dies. */
    private static void watch() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
        try {
            while (System.nanoTime() < deadline && memoryInUse() < MOST_BYTES) {
                Thread.sleep(WATCH_INTERVAL);
            }
        } catch (IOException | InterruptedException ignored) {
            // A child that cannot be watched must not go on.
        }
        Runtime.getRuntime().halt(OVER_CAP);
    }

    /** In bytes, native memory included; 0 on macOS, where the JVM cannot tell. */
    private static long memoryInUse() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (Files.isReadable(status)) {
            return Files.readAllLines(status).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
        return System.getProperty("os.name").startsWith("Windows")
                ? ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class)
                        .getCommittedVirtualMemorySize()
                : 0;
    }
}
