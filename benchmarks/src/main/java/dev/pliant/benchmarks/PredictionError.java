package dev.pliant.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.Cookie;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Snapshot;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** How far what a page shows is from the hand and from the server's later answer, over a slow line. */
final class PredictionError {
    /** Three cables hang between clamps, and a plug lies at the end of a fourth. */
    private static final String SCENE = """
            format: 1
            name: Spans
            airDamping: 3
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.002, damping: 0.01,
                     torsionStiffness: 0.002, axialStiffness: 1e4}
            parts:
              - {id: bench, box: [3, 5, 0.02], position: [0, 1.5, -0.01]}
              - {id: plug, box: [0.04, 0.02, 0.02], position: [0.52, 3, 0.01], mass: 0.03}
            cables:
              - {id: rod, material: lead, path: [[0, 0, 0.5], [0.6, 0, 0.5]], length: 1, segments: 48,
                 holds: [{id: a, at: start, kind: clamp}, {id: b, at: end, kind: clamp}]}
              - {id: kinematic, model: kinematic, material: lead, path: [[0, 1, 0.5], [0.6, 1, 0.5]], length: 1, segments: 48,
                 holds: [{id: c, at: start, kind: clamp}, {id: d, at: end, kind: clamp}]}
              - {id: chaintube, model: chaintube, material: lead, path: [[0, 2, 0.5], [0.6, 2, 0.5]], length: 1, segments: 48,
                 holds: [{id: e, at: start, kind: clamp}, {id: f, at: end, kind: clamp}]}
              - {id: lead, material: lead, path: [[0, 3, 0.01], [0.22, 2.7, 0.01], [0.44, 3, 0.01], [0.5, 3, 0.01]], segments: 48,
                 holds: [{id: g, at: start, kind: pin}, {id: h, at: end, kind: clamp, part: plug}]}
            """;

    /** Any of the server's pages that draws nothing will do: it brings the import map. */
    private static final String PAGE = "/people";

    private static final String SCRIPT = "/prediction.js";

    private PredictionError() {}

    /** A hand holds {@code body} at so many metres, {@code rise} above where it was; {@code cable}'s shape is compared. */
    private record Drag(String name, String room, String body, double at, String cable, double rise) {}

    static void measure() throws IOException, InterruptedException {
        try (ScratchServer server = new ScratchServer()) {
            String spans = server.openRoom(Map.of("scene.yaml", SCENE.getBytes(UTF_8)));
            List<Drag> drags = List.of(
                    new Drag("rod", spans, "rod", 0.49, "rod", 0.15),
                    new Drag("kinematic", spans, "kinematic", 0.5, "kinematic", 0.15),
                    new Drag("chaintube", spans, "chaintube", 0.5, "chaintube", 0.15),
                    new Drag("plug on a rod", spans, "plug", 0, "lead", 0.1),
                    new Drag("rod on a mesh", server.openRoom(Dunes.files()), Dunes.CABLE, 0, Dunes.CABLE, 0.1));
            Chromium.use(browser -> {
                System.out.printf(
                        "%nprediction: Chromium %s, 150 ms of round trip with jitter, a hand at 0.3 m/s%n"
                                + "  %-18s %16s %16s %18s %9s%n",
                        browser.version(), "", "held point, mm", "cable, mm", "cost a frame, ms", "frames/s");
                System.out.printf("  %-18s %16s %16s %18s%n", "", "mean   p95", "mean   p95", "mean   p95");
                Page page = open(browser, server);
                for (Drag drag : drags) {
                    print(drag, true, run(page, drag, true));
                    print(drag, false, run(page, drag, false));
                }
            });
        }
    }

    private static Page open(Browser browser, ScratchServer server) {
        String address = server.address().toString();
        Page page = browser.newPage();
        page.onConsoleMessage(message -> System.err.println(message.text()));
        page.onPageError(System.err::println);
        server.cookies()
                .forEach(cookie -> page.context()
                        .addCookies(List.of(new Cookie(cookie.getName(), cookie.getValue()).setUrl(address))));
        page.route(
                "**" + SCRIPT,
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/javascript")
                        .setBodyBytes(Chromium.resource(SCRIPT))));
        page.navigate(server.address().resolve(PAGE).toString());
        return page;
    }

    private static JsonNode run(Page page, Drag drag, boolean predicted) {
        Map<String, Object> order = new HashMap<>(
                Map.of("room", drag.room, "body", drag.body, "at", drag.at, "cable", drag.cable, "rise", drag.rise));
        order.put("predicted", predicted);
        Object notes =
                page.evaluate("async ([script, order]) => (await import(script)).drag(order)", List.of(SCRIPT, order));
        return JsonMapper.shared().readTree((String) notes);
    }

    private static void print(Drag drag, boolean predicted, JsonNode notes) {
        Map<Integer, List<Point>> answers = answers(drag.cable, notes.required("received"));
        List<Double> held = new ArrayList<>();
        List<Double> cable = new ArrayList<>();
        List<Double> costs = new ArrayList<>();
        int sequence = 0;
        for (JsonNode picture : notes.required("pictures")) {
            List<Point> answer = answers.get(++sequence);
            if (picture.required("counts").asBoolean()) {
                held.add(1e3 * vector(picture.required("held")).distanceTo(vector(picture.required("hand"))));
                costs.add(picture.required("cost").asDouble());
                if (answer != null) {
                    cable.add(1e3 * meanDistance(picture.required("points"), answer));
                }
            }
        }
        System.out.printf(
                "  %-14s %-3s %16s %16s %18s %9.0f%n",
                drag.name,
                predicted ? "on" : "off",
                figures("%5.1f", held),
                figures("%5.1f", cable),
                figures("%5.2f", costs),
                held.size() / notes.required("seconds").asDouble());
    }

    /** By the sequence of an input, the cable in the first snapshot that reflects just that input. */
    private static Map<Integer, List<Point>> answers(String id, JsonNode frames) {
        Map<Integer, List<Point>> answers = new HashMap<>();
        List<Point> points = List.of();
        for (JsonNode frame : frames) {
            if (Codec.decodeServer(Base64.getDecoder().decode(frame.asString())) instanceof Snapshot snapshot) {
                for (Snapshot.Cable cable : snapshot.cables()) {
                    points = cable.id().equals(id) ? cable.points() : points;
                }
                for (Snapshot.Grip grip : snapshot.grips()) {
                    answers.putIfAbsent(grip.sequence(), points);
                }
            }
        }
        return answers;
    }

    private static double meanDistance(JsonNode shown, List<Point> answer) {
        double sum = 0;
        for (int node = 0; node < answer.size(); node++) {
            Point point = answer.get(node);
            sum += vector(shown.get(node)).distanceTo(new Vec3(point.x(), point.y(), point.z()));
        }
        return sum / answer.size();
    }

    private static Vec3 vector(JsonNode triple) {
        return new Vec3(
                triple.get(0).asDouble(),
                triple.get(1).asDouble(),
                triple.get(2).asDouble());
    }

    private static String figures(String format, List<Double> values) {
        double[] sorted =
                values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double mean = values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        return format.formatted(mean) + " " + format.formatted(StepCosts.quantile(sorted, 0.95));
    }
}
