package dev.pliant.formats;

import static dev.pliant.formats.Samples.bytes;
import static dev.pliant.formats.Samples.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pliant.geometry.Bounds;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.math.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ThreeMfReaderTest {
    private static final String ROOT = """
            <model unit="inch" xmlns:p="urn:x/production/2015/06" requiredextensions="p">
              <resources>
                <object id="1"><components>
                  <component objectid="7" p:path="/3D/Objects/plate%201.model" transform="0 1 0 -1 0 0 0 0 1 0 0 0"/>
                </components></object>
              </resources>
              <build><item objectid="1" transform="2 0 0 0 2 0 0 0 2 10 0 0"/></build>
            </model>
            """;

    private static final String PLATE = """
            <model><resources>
              <basematerials id="2"><base displaycolor="#FF0000"/><base displaycolor="#0000FFFF"/></basematerials>
              <object id="7" pid="2" pindex="0"><mesh>
                <vertices>
                  <vertex x="0" y="0" z="0"/><vertex x="4" y="0" z="0"/><vertex x="4" y="3" z="0"/><vertex x="0" y="3" z="0"/>
                </vertices>
                <triangles><triangle v1="0" v2="1" v3="2"/><triangle v1="0" v2="2" v3="3" p1="1"/></triangles>
              </mesh></object>
            </resources></model>
            """;

    @Test
    void placesComponentsFromOtherModelFilesWithUnitAndColours() throws IOException {
        MeshFile file = MeshReader.read("a.3mf", pack(ROOT, PLATE), Samples.NO_FILES);
        TriangleMesh mesh = file.inMetres(LengthUnit.METRE);

        assertThat(file.statedUnit()).contains(LengthUnit.INCH);
        assertThat(mesh.bounds()).isEqualTo(new Bounds(new Vec3(4, 0, 0), new Vec3(10, 8, 0)));
        assertThat(mesh.color(0)).isEqualTo(0xFF0000);
        assertThat(mesh.color(1)).isEqualTo(0x0000FF);
    }

    @Test
    void refusesDamageAndSaysWhere() throws IOException {
        byte[] whole = pack(ROOT, PLATE);

        refused(Arrays.copyOf(whole, whole.length / 2), "not a ZIP archive, or is damaged");
        refused(pack(ROOT, PLATE.replace("v3=\"3\"", "v3=\"4\"")), ".model:7: triangle: there is no vertex 4");
        refused(pack(ROOT, PLATE.replace("</vertices>", "")), "not valid XML");
        refused(pack(ROOT, PLATE.replace("id=\"7\"", "id=\"8\"")), "object 7 is used but not defined");
        refused(pack(ROOT.replace("production", "beamlattice"), PLATE), "beamlattice");
        refused(pack(ROOT.replaceAll("objectid=\"7\" p:path=\\S+", "objectid=\"1\""), PLATE), "contains itself");
    }

    @Test
    void refusesEntities() throws IOException {
        refused(pack("<!DOCTYPE model [<!ENTITY unit \"inch\">]>" + ROOT.replace("inch", "&unit;"), PLATE), "DOCTYPE");
    }

    @Test
    void unpacksNoMoreThanAnEntryClaimsAndRefusesAClaimBeyondTheLimit() throws IOException {
        byte[] archive = pack(ROOT, PLATE);
        int claimedSize = new String(archive, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24;

        Glb.littleEndian(archive).putInt(claimedSize, Limits.UNPACKED_BYTES + 1);
        refused(archive, "unpacks to more than the limit");
        Glb.littleEndian(archive).putInt(claimedSize, 10);
        refused(archive, "in the archive is damaged");
    }

    private static void refused(byte[] archive, String message) {
        assertThatThrownBy(() -> mesh("a.3mf", archive))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static byte[] pack(String root, String plate) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("_rels/.rels"));
            zip.write(bytes(
                    "<Relationships><Relationship Type='urn:x/3dmodel' Target='/3D/top.model'/></Relationships>"));
            zip.putNextEntry(new ZipEntry("3D/Top.model"));
            zip.write(bytes(root));
            zip.putNextEntry(new ZipEntry("3D/Objects/plate 1.model"));
            zip.write(bytes(plate));
        }
        return archive.toByteArray();
    }
}
