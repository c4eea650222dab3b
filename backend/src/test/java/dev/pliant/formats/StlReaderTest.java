package dev.pliant.formats;

import static dev.pliant.formats.Samples.STL;
import static dev.pliant.formats.Samples.mesh;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pliant.geometry.TriangleMesh;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ByteBufferBackingArray") // Each buffer here wraps a whole array.
class StlReaderTest {
    @Test
    void readsTextHoweverItWasSavedAndWeldsItsCorners() {
        for (byte[] form : List.of(
                Samples.bytes(STL),
                Samples.bytes(STL.toUpperCase(Locale.ROOT).replace("\n", "\r")),
                Samples.bytes(STL.replace('.', ',').replace("normal 0 0 1", "normal -nan 1.#QNAN nan")),
                Samples.bytes(STL + "\u001A"),
                STL.getBytes(UTF_16LE))) {
            TriangleMesh mesh = mesh("a.stl", form);
            assertThat(mesh.area()).isEqualTo(1200);
            assertThat(mesh.vertices()).hasSize(4 * 3);
        }
    }

    @Test
    void readsBinaryThatBeginsWithSolidOrMiscountsItself() {
        byte[] exact = binary("solid part", 1, 0);

        assertThat(mesh("a.stl", exact).area()).isEqualTo(6);
        assertThat(mesh("a.stl", Arrays.copyOf(exact, exact.length + 2)).area()).isEqualTo(6);
        assertThat(mesh("a.stl", binary("solid part", 0, 0)).area()).isEqualTo(6);
    }

    @Test
    void readsBothConventionsOfColour() {
        String magics = "COLOR=\u0010 0\u00FF";

        assertThat(mesh("a.stl", binary("", 1, 0)).color(0)).isEqualTo(TriangleMesh.NO_COLOR);
        assertThat(mesh("a.stl", binary("", 1, 0x801F)).color(0)).isEqualTo(0x0000FF);
        assertThat(mesh("a.stl", binary(magics, 1, 0x001F)).color(0)).isEqualTo(0xFF0000);
        assertThat(mesh("a.stl", binary(magics, 1, 0x8000)).color(0)).isEqualTo(0x102030);
    }

    @Test
    void refusesDamageAndSaysWhere() {
        byte[] notANumber = binary("", 1, 0);
        Glb.littleEndian(notANumber).putFloat(100, Float.NaN);

        assertThatThrownBy(() -> mesh("a.stl", binary("", 7, 0))).hasMessageContaining("announces 7 triangles");
        assertThatThrownBy(() -> mesh("a.stl", notANumber)).hasMessageContaining("triangle 1 has a corner");
        assertThatThrownBy(() -> mesh("a.stl", STL.replace("40.0 0 0", "40.0 0")))
                .hasMessageStartingWith("a.stl:5: expected a number");
        assertThatThrownBy(() -> mesh("a.stl", STL.replace("endsolid plate", "")))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> mesh("a.stl", "<html>")).hasMessageStartingWith("a.stl:1: expected a word of STL");
        assertThatThrownBy(() -> mesh("a.stl", "solid\nendsolid")).hasMessageContaining("no triangles");
    }

    @Test
    void refusesTooManyTrianglesByTheirCount() {
        byte[] large = Arrays.copyOf(binary("", Limits.TRIANGLES + 1, 0), 84 + 50 * (Limits.TRIANGLES + 1));

        assertThatThrownBy(() -> mesh("a.stl", large)).hasMessageContaining("limit of 2,000,000 triangles");
    }

    /** One right triangle with legs of 4 and 3. */
    private static byte[] binary(String title, int count, int color) {
        ByteBuffer file = Glb.littleEndian(new byte[84 + 50]);
        file.put(title.getBytes(ISO_8859_1)).putInt(80, count);
        return file.putFloat(84 + 24, 4)
                .putFloat(84 + 40, 3)
                .putShort(84 + 48, (short) color)
                .array();
    }
}
