package dev.pliant.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Whatever happens to a file, it is either read or refused with a message; no other exception gets out. */
class DamagedFilesTest {
    private static final int TRIALS = 1000;
    private static final byte[] TELLING = Samples.bytes("0123456789-.,:e []{}\"'\n&*!|>#%\\/\0");

    @Test
    void scenes() {
        SceneFiles files = SceneFiles.uploaded(Map.of("two-plates.stl", Samples.bytes(Samples.STL)));
        damage(Samples.resource("every-key.yaml"), bytes -> SceneReader.read("a.yaml", bytes, files));
    }

    @Test
    void meshes() {
        damage(Samples.bytes(Samples.STL), bytes -> Samples.mesh("a.stl", bytes));
        damage(
                Samples.bytes("v 0 0 0\nv 4 0 0\nv 1 1 0\nv 0 3 0\nf 1/1 2 3 -1"),
                bytes -> Samples.mesh("a.obj", bytes));
        damage(
                GlbWriter.write(Samples.mesh("a.stl", Samples.STL)),
                bytes -> GlbWriter.write(Samples.mesh("a.glb", bytes)));
    }

    private static void damage(byte[] whole, Consumer<byte[]> reader) {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(4) == 0 ? (byte) random.nextInt() : TELLING[random.nextInt(TELLING.length)];
            }
            try {
                reader.accept(bytes);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).startsWith("a.").doesNotContain("\n", "Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(TRIALS / 4, TRIALS - 1);
    }
}
