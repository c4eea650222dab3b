package dev.pliant.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pliant.material.CableMaterial;
import dev.pliant.math.Vec3;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.ClipSpec;
import dev.pliant.scene.Scene;
import dev.pliant.world.World;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KblImportTest {
    private static final String FORK = new String(Samples.resource("fork.kbl"), UTF_8);
    private static final String MILLIMETRE = "<Si_unit_name>metre</Si_unit_name><Si_prefix>milli</Si_prefix></Unit>";

    @Test
    void segmentsConnectorsAndFixingsKeepTheirNamesAndPlaces() {
        Scene scene = scene(FORK);
        ClipSpec clip = scene.fittings().clips().get(0);

        assertThat(scene.name()).isEqualTo("Tür links 007");
        assertThat(scene.description()).contains("estimates, not measurements");
        assertThat(scene.cables())
                .extracting(cable -> cable.look().label())
                .containsExactly("Trunk", "Left", "Right (splice S1)");
        assertThat(scene.cables()).allMatch(cable -> cable.restShape() == CableSpec.RestShape.PATH);
        assertThat(scene.fittings().joints().get(0).ends()).hasSize(3);
        assertThat(scene.fittings().connectors())
                .extracting(it -> it.look().label())
                .containsExactly("X1", "X2, X3");
        assertThat(scene.fittings().connectors().get(0).direction()).isEqualTo(new Vec3(-1, 0, 0));
        assertThat(scene.parts().get(1).mass()).isEqualTo(0.012);
        assertThat(clip.look().label()).isEqualTo("Clip A");
        assertThat(clip.kind()).isEqualTo(ClipSpec.Kind.FIX);
        assertThat(clip.position()).isEqualTo(new Vec3(0.225, 0, 0.5));
    }

    @Test
    void estimatesAgreeWithTheLibrarysCalculations() {
        Scene scene = scene(FORK);
        CableMaterial routed = scene.cables().get(1).material();
        CableMaterial filled = scene.cables().get(2).material();
        CableMaterial bundle = CableLibrary.MATERIALS.get("harness-bundle");

        assertThat(scene.cables())
                .extracting(cable -> cable.material().diameter())
                .containsExactly(0.012, 0.01, 0.01);
        assertThat(routed.massPerLength()).isEqualTo(0.27);
        assertThat(routed.minBendRadius()).isEqualTo(0.03);
        assertThat(routed.bendingStiffness())
                .isCloseTo(CableLibrary.MATERIALS.get("battery-lead").bendingStiffness(), withinPercentage(5));
        assertThat(filled.massPerLength()).isCloseTo(bundle.massPerLength(), withinPercentage(5));
        assertThat(filled.bendingStiffness()).isCloseTo(bundle.bendingStiffness(), withinPercentage(5));
    }

    @Test
    void coreBearsItsShareOfItsCablesMass() {
        String cores = FORK.replace("</General_wire>", "<Core id='red'/><Core id='blue'/></General_wire>")
                .replace(
                        "<Part>lead</Part>",
                        "<Part>lead</Part><Core_occurrence id='core'><Part>red</Part></Core_occurrence>")
                .replace("<Wire>wire", "<Wire>core");

        assertThat(scene(cores).cables().get(1).material().massPerLength()).isEqualTo(0.135);
    }

    @Test
    void cableStartsOnItsNode() {
        Vec3 start = new World(scene(FORK)).cable("segment-1").points().get(0);

        assertThat(start.distanceTo(new Vec3(0, 0, 0.5))).isLessThan(1e-9);
    }

    @Test
    void unpluggedBranchFalls() {
        World world = new World(scene(FORK));
        world.undo("connector-2");

        assertThat(world.settle()).isTrue();
        assertThat(world.part("plug-2").position().z()).isLessThan(0.45);
    }

    @Test
    void fastenersBearAHeavyTautHarness() {
        String heavy = FORK.replace(">270<", ">4000<")
                .replace(
                        "<Coordinates>0</Coordinates><Coordinates>0<",
                        "<Coordinates>-2700</Coordinates><Coordinates>0<")
                .replace(">300.0<", ">3000<");
        Scene scene = scene(heavy);

        assertThat(KblShapesTest.assertRests(scene))
                .anyMatch(fastener -> fastener.force().length() > 100);
        assertThat(scene.fittings().connectors())
                .allMatch(it -> it.pullOut() < scene.settings().gripForce());
    }

    @Test
    void connectorsAndFixingsMayBeAtAnyNode() {
        String middle = "<Cartesian_point>b</Cartesian_point>";
        Scene scene = scene(FORK.replace(middle, middle + "<Referenced_components>x3</Referenced_components>")
                .replaceAll("<Fixing_assignment.*", "")
                .replace(">x4<", ">x4 clip<")
                .replace("splice", "dangler"));

        assertThat(scene.fittings().joints()).isEmpty();
        assertThat(scene.parts()).filteredOn(part -> part.movable()).hasSize(4);
        assertThat(scene.fittings().clips().get(0).cable()).isEqualTo("segment-3");
        assertThat(KblShapesTest.assertRests(scene)).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"m, 1000", "Centimeter, 10", "inch, 25.4"})
    void coordinatesMayBeInTheUnitOfTheLengthsOrInMillimetres(String unit, double millimetres) {
        String lengths = Pattern.compile("(?<=>mm</Unit_component><Value_component>)[\\d.]+")
                .matcher(FORK.replace(MILLIMETRE, "<Unit_name>" + unit + "</Unit_name></Unit>"))
                .replaceAll(value -> String.valueOf(Double.parseDouble(value.group()) / millimetres));
        String all = Pattern.compile("(?<=<Coordinates>)[-\\d]+")
                .matcher(lengths)
                .replaceAll(value -> String.valueOf(Double.parseDouble(value.group()) / millimetres));

        assertThat(scene(lengths).cables()).isEqualTo(scene(FORK).cables());
        assertThat(scene(all).cables().get(1).length())
                .isCloseTo(scene(FORK).cables().get(1).length(), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mm2", "mm²", "mm^2", "SquareMillimetre", "square millimeters", "qmm"})
    void unitsMayBeGivenByName(String name) {
        String named = FORK.replaceAll(
                        "<Unit id=\"mm2\">.*", "<Unit id='mm2'><Unit_name>" + name + "</Unit_name></Unit>")
                .replace("GramPerMetre", "kg/km");

        assertThat(scene(named).cables()).isEqualTo(scene(FORK).cables());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, UTF-16, Tür",
        "ISO-8859-1, ISO-8859-1, Tür",
        "ISO-8859-1, UTF-8, Tür",
        "UTF-8, windows-1252, Tür",
        "ISO-8859-2, ISO-8859-2, Dveře",
        "Shift_JIS, Shift_JIS, ドア"
    })
    void anyEncodingIsRead(String declared, String actual, String word) {
        byte[] bytes = FORK.replace("UTF-8", declared).replace("Tür", word).getBytes(Charset.forName(actual));

        assertThat(KblSketch.scene(bytes).name()).isEqualTo(word + " links 007");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "010", "a\", mass: 1} # 'b' \\n %s", "*alias", "🔌: <b>"})
    void namesStayText(String name) {
        Scene scene = scene(FORK.replace(">X1<", "><![CDATA[" + name + "]]><"));

        assertThat(scene.fittings().connectors().get(0).look().label()).isEqualTo(name);
    }

    @Test
    void namesAreBroughtToOneShortLine() {
        assertThat(scene(FORK.replace(">Trunk<", ">a\n b" + "🔌".repeat(200) + "<"))
                        .cables()
                        .get(0)
                        .look()
                        .label())
                .startsWith("a b🔌")
                .endsWith("🔌...");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Coordinates>500</Coordinates></Cart | </Cart | 3: Cartesian_point | only 2D coordinates
            kbl:KBL_container | kbl:VecContent | 2: VecContent | a VEC file
            kbl:KBL_container | svg | 2: svg | not a KBL file
            <End_node>n3 | <End_node>n9 | 48: End_node | no element has the id "n9"
            <End_node>n3 | <End_node>x1 | 48: End_node | is a Connector_occurrence; expected a Node
            >b e c< | >b z c< | 50: Control_points | no element has the id "z"
            >b e c< | >b< | 50: Center_curve | two or more
            trunk left | trunk lft | 33: Segments | broken reference
            <End_node>n3</End_node> | `` | 46: Segment | "End_node" is missing
            id="f" | id="e" | 8: Cartesian_point | already the id of the element on line 7
            <Degree>1 | <Degree>1000 | 39: Degree | from 1 to 15
            300.0 | 300,0 | 36: Value_component | with a decimal point
            >300< | >NaN< | 4: Coordinates | expected a number
            113.097 | 1e9 | 34: Segment | check the units
            "l1"><Unit_component>mm | "l1"><Unit_component>g | 36: Unit_component | the unit of a length
            </Harness> | </Harnes> | 28: not valid XML | Harness
            "UTF-8"?> | "UTF-8"?><!DOCTYPE a [<!ENTITY x SYSTEM "fork.kbl">]> | 1 | DOCTYPE is not allowed
            """)
    void faultsAreNamedWithTheirLine(String good, String bad, String place, String advice) {
        assertThatThrownBy(() -> scene(FORK.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("a.kbl:" + place + ": ")
                .hasMessageContaining(advice);
    }

    @Test
    void fileThatIsCutOffAnywhereSaysSo() {
        for (int length = 60; length < FORK.length() - 1; length += 7) {
            String cut = FORK.substring(0, length);
            assertThatThrownBy(() -> scene(cut), cut).hasMessageMatching("a.kbl:\\d+: not valid XML: .*truncated");
        }
    }

    @Test
    void fileWithoutAShapeSaysSo() {
        assertThatThrownBy(() -> scene("")).hasMessageContaining("not XML");
        assertThatThrownBy(() -> scene("<KBL_container/>")).hasMessageContaining("no Segment");
    }

    private static Scene scene(String kbl) {
        return KblSketch.scene(Samples.bytes(kbl));
    }
}
