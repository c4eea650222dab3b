package dev.pliant.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.pliant.geometry.MeshTree;
import dev.pliant.geometry.Primitives;
import dev.pliant.geometry.TriangleMesh;
import dev.pliant.light.Anchor;
import dev.pliant.light.ChainTube;
import dev.pliant.light.Kinematic;
import dev.pliant.light.LightModel;
import dev.pliant.light.Line;
import dev.pliant.light.Obstacle;
import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec3;
import dev.pliant.server.Browsers;
import dev.pliant.server.TestServer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.json.JsonMapper;

/** Plays the same moves on the light models in the JVM and in both of the browser's builds, and compares every step. */
class CompiledModelsTest {
    private static final int SEGMENTS = 32;
    private static final double LENGTH = 0.64;
    private static final double RADIUS = 0.004;
    private static final double STIFFNESS = 0.002;
    private static final double MASS = 0.1;
    private static final double STEP = 0.01;
    private static final Vec3 GRAVITY = new Vec3(0, 0, -9.81);
    private static final TubeLimits LIMITS = new TubeLimits(0.02, 0.4, 0.1);

    /** Runs a script through {@code LightCable}, and gives all points and normals after each step. */
    private static final String PLAYER = """
            async ([engine, text]) => {
              const core = engine === "javascript" ? await import("/js/core/fallback.js")
                : await (await import("/js/viewer/wasm-host.js")).runWasm("/js/core/core.wasm");
              const { view, gravity, parts, calls } = JSON.parse(text);
              const scene = core.newScene();
              for (const [index, { vertices, corners, position }] of parts.entries()) {
                const surface = scene.addSurface(new Float32Array(vertices), new Int32Array(corners));
                scene.addPart(String(index), surface, position, [0, 0, 0, 1], false, false);
              }
              const cable = core.newLightCable(scene, view, gravity);
              const states = [];
              for (const [name, ...values] of calls) {
                cable[name](...values);
                if (name === "step" || name === "solve") {
                  states.push([...cable.points(), ...cable.normals()].flat());
                }
              }
              return JSON.stringify(states);
            }""";

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void webAssemblyAndJavaScriptAgreeWithTheJvm() {
        Page page = browsers.open(TestServer.shared(), TestServer.shared().stranger());
        page.navigate("/actuator/health");
        SoftAssertions softly = new SoftAssertions();
        scripts().forEach((name, script) -> {
            assertThat(apart(script.states.get(0), script.states.get(script.states.size() - 1)))
                    .as("how far %s moves", name)
                    .isGreaterThan(0.02);
            for (String engine : List.of("webassembly", "javascript")) {
                String answer = (String) page.evaluate(PLAYER, List.of(engine, script.json()));
                double[][] states = JsonMapper.shared().readValue(answer, double[][].class);
                assertThat(states.length).isEqualTo(script.states.size());
                double furthest = IntStream.range(0, states.length)
                        .mapToDouble(step -> apart(states[step], script.states.get(step)))
                        .max()
                        .orElseThrow();
                softly.assertThat(furthest).as("%s in %s", name, engine).isLessThan(1e-9);
            }
        });
        softly.assertAll();
    }

    private static Map<String, Script> scripts() {
        Map<String, Script> scripts = new LinkedHashMap<>();
        scripts.put(
                "kinematic between clamps, solved at once",
                Script.kinematic(true)
                        .hold("clamp", 0)
                        .hold("clamp", SEGMENTS)
                        .steps(1)
                        .move(1, new Vec3(-0.1, 0.05, 0.08), new Vec3(0.3, 0.2, 0.6), 1)
                        .solve());
        scripts.put(
                "kinematic on pins, moved and then refined",
                Script.kinematic(true)
                        .hold("pin", 0)
                        .hold("pin", SEGMENTS)
                        .move(1, new Vec3(-0.15, 0.1, 0.05), Vec3.ZERO, 20)
                        .steps(80));
        scripts.put(
                "massless kinematic, with a hand that twists",
                Script.kinematic(false)
                        .hold("clamp", 0)
                        .hold("pin", SEGMENTS)
                        .hold("hand", 13)
                        .move(2, new Vec3(0.01, 0.06, 0.05), Vec3.X, 20)
                        .steps(80));
        scripts.put(
                "weightless tube, drawn to its limits",
                Script.tube(false, false, Section.ROUND)
                        .hold("clamp", 0)
                        .hold("hand", SEGMENTS)
                        .move(1, new Vec3(0.3, 0.2, 0.1), Vec3.ZERO, 30)
                        .move(1, new Vec3(-0.5, 0.1, 0), Vec3.ZERO, 30));
        scripts.put(
                "tube twisted beyond its limit",
                Script.tube(false, false, Section.ROUND)
                        .hold("clamp", 0)
                        .hold("clamp", SEGMENTS)
                        .hold("hand", 12)
                        .move(1, new Vec3(-0.05, 0.02, 0), new Vec3(0.5, 0, 0.2), 10)
                        .move(2, new Vec3(0, 0.03, 0.04), new Vec3(3, 0, 0), 30)
                        .steps(20));
        scripts.put(
                "tube that falls between pins",
                Script.tube(true, false, Section.ROUND)
                        .hold("pin", 0)
                        .hold("pin", SEGMENTS)
                        .steps(100));
        scripts.put(
                "tube that falls on parts, and is dragged over them",
                Script.tube(true, true, Section.ROUND)
                        .steps(50)
                        .hold("hand", 3)
                        .move(0, new Vec3(-0.05, 0.15, 0.02), Vec3.ZERO, 40)
                        .steps(20));
        scripts.put(
                "flat tube that falls on parts",
                Script.tube(true, true, new Section(Section.Shape.FLAT, 0, 0.02))
                        .hold("clamp", 0)
                        .steps(70));
        return scripts;
    }

    private static double apart(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.abs(one[i] - other[i]))
                .max()
                .orElseThrow();
    }

    /** Runs a model in the JVM, and writes down the calls that do the same in the browser. */
    private static final class Script {
        final List<double[]> states = new ArrayList<>();
        private final Line line = new Line(SEGMENTS, LENGTH / SEGMENTS);
        private final List<Anchor> anchors = new ArrayList<>();
        private final List<String> kinds = new ArrayList<>();
        private final List<List<Object>> calls = new ArrayList<>();
        private final List<Map<String, Object>> parts = new ArrayList<>();
        private final Map<String, Object> view = new LinkedHashMap<>();
        private LightModel model;

        /** The cable starts as a piece of a helix, so that nothing is symmetric. */
        private Script(String kind, boolean gravity, boolean contact, Section section) {
            List<Vec3> points = new ArrayList<>(List.of(new Vec3(0, 0, 0.06)));
            for (int segment = 0; segment < SEGMENTS; segment++) {
                Vec3 way = new Vec3(1, 0.7 * Math.cos(0.17 * segment), 0.3 * Math.sin(0.17 * segment)).unit();
                points.add(points.get(segment).plus(way.times(line.restLength())));
            }
            line.lay(points, 0.3);
            view.putAll(Map.of("id", "cable", "length", LENGTH, "diameter", 2 * RADIUS, "limits", LIMITS));
            view.put("model", Map.of("kind", kind, "gravity", gravity, "contact", contact));
            view.put("material", Map.of("bendingStiffness", STIFFNESS, "massPerLength", MASS));
            String shape = section.shape().name().toLowerCase(Locale.ROOT);
            view.put("section", Map.of("shape", shape, "sides", section.sides(), "width", section.width()));
            view.put("points", line.points().stream().map(Script::numbers).toList());
            view.put("normals", line.normals().stream().map(Script::numbers).toList());
        }

        static Script kinematic(boolean gravity) {
            Script script = new Script("kinematic", gravity, false, Section.ROUND);
            script.model =
                    new Kinematic(script.line, STIFFNESS, GRAVITY.times(gravity ? MASS : 0), LIMITS.jointTwist());
            return script;
        }

        /** With contact, it is over a bench with a block on it. */
        static Script tube(boolean gravity, boolean contact, Section section) {
            Script script = new Script("chaintube", gravity, contact, section);
            List<Obstacle> obstacles = contact
                    ? List.of(
                            script.box(new Vec3(2, 2, 0.02), new Vec3(0, 0, -0.01)),
                            script.box(new Vec3(0.1, 0.4, 0.05), new Vec3(0.27, 0, 0.025)))
                    : List.of();
            script.model =
                    new ChainTube(script.line, LIMITS, RADIUS, section, gravity ? GRAVITY : Vec3.ZERO, obstacles);
            return script;
        }

        private Obstacle box(Vec3 size, Vec3 position) {
            TriangleMesh mesh = Primitives.box(size);
            parts.add(Map.of("vertices", mesh.vertices(), "corners", mesh.corners(), "position", numbers(position)));
            Obstacle obstacle = new Obstacle(MeshTree.quick(mesh), 0);
            obstacle.place(new Pose(position, Quat.IDENTITY));
            return obstacle;
        }

        Script hold(String kind, int node) {
            anchors.add(
                    switch (kind) {
                        case "pin" -> Anchor.pin(line, node);
                        case "clamp" -> Anchor.clamp(line, node);
                        default -> Anchor.hand(line, node);
                    });
            kinds.add(kind);
            model.hold(anchors);
            calls.add(List.of("hold", kind, node));
            return this;
        }

        /** Shifts and turns an anchor over some steps. A hand twists by the turn's x. */
        Script move(int index, Vec3 shift, Vec3 turn, int steps) {
            Anchor anchor = anchors.get(index);
            Pose start = line.pose(anchor.node());
            for (int step = 1; step <= steps; step++) {
                double share = (double) step / steps;
                Vec3 position = start.position().plus(shift.times(share));
                anchor.moveTo(position);
                calls.add(List.of("moveTo", index, position.x(), position.y(), position.z()));
                if (kinds.get(index).equals("hand")) {
                    anchor.twistTo(share * turn.x());
                    calls.add(List.of("twistTo", index, share * turn.x()));
                } else {
                    Quat frame = Quat.ofRotationVector(turn.times(share)).times(start.rotation());
                    anchor.turnTo(new Rot().set(frame));
                    calls.add(List.of("turnTo", index, List.of(frame.x(), frame.y(), frame.z(), frame.w())));
                }
                steps(1);
            }
            return this;
        }

        Script steps(int steps) {
            for (int step = 0; step < steps; step++) {
                model.step(STEP);
                note(List.of("step", STEP));
            }
            return this;
        }

        Script solve() {
            ((Kinematic) model).solve();
            note(List.of("solve"));
            return this;
        }

        private void note(List<Object> call) {
            calls.add(call);
            states.add(Stream.concat(line.points().stream(), line.normals().stream())
                    .flatMap(vector -> numbers(vector).stream())
                    .mapToDouble(Double::doubleValue)
                    .toArray());
        }

        String json() {
            return JsonMapper.shared()
                    .writeValueAsString(
                            Map.of("view", view, "gravity", numbers(GRAVITY), "parts", parts, "calls", calls));
        }

        private static List<Double> numbers(Vec3 vector) {
            return List.of(vector.x(), vector.y(), vector.z());
        }
    }
}
