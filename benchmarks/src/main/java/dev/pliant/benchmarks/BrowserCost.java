package dev.pliant.benchmarks;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.net.URI;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the light models and the skin cost in Chromium, as the very modules that a server sends to browsers. */
final class BrowserCost {
    private static final String SCRIPT = "/light-models.js";

    /** A page with these headers gets a clock that ticks every 5 µs rather than every 100. */
    private static final Map<String, String> ISOLATION =
            Map.of("Cross-Origin-Opener-Policy", "same-origin", "Cross-Origin-Embedder-Policy", "require-corp");

    private BrowserCost() {}

    static void measure() {
        Chromium.use(browser -> {
            for (String engine : List.of("webassembly", "javascript")) {
                System.out.printf("%nbrowser: Chromium %s, as %s; nothing is drawn%n", browser.version(), engine);
                print(run(browser, engine));
            }
        });
    }

    private static JsonNode run(Browser browser, String engine) {
        try (Page page = browser.newPage()) {
            page.route("**", BrowserCost::answer);
            page.navigate("http://localhost/");
            return JsonMapper.shared()
                    .valueToTree(page.evaluate(
                            "async ([script, engine]) => (await import(script)).measure(engine)",
                            List.of(SCRIPT, engine)));
        }
    }

    /** Answers every request from the class path, so that none leaves the browser. */
    private static void answer(Route route) {
        String path = URI.create(route.request().url()).getPath();
        Route.FulfillOptions answer = new Route.FulfillOptions().setHeaders(ISOLATION);
        if (!path.endsWith(".js") && !path.endsWith(".wasm")) {
            route.fulfill(answer.setContentType("text/html").setBody(""));
            return;
        }
        route.fulfill(answer.setContentType(path.endsWith(".js") ? "text/javascript" : "application/wasm")
                .setBodyBytes(Chromium.resource(path.equals(SCRIPT) ? path : "/static" + path)));
    }

    private static void print(JsonNode results) {
        System.out.printf(
                "  50 ChainTubes of %,d triangles, all moved in every frame; the target is 8 ms%n",
                results.at("/plain/triangles").asInt());
        printFrames("as in the paper", results.required("plain"));
        printFrames("with gravity", results.required("falling"));
        printFrames("and contact", results.required("lying"));
        JsonNode kinematic = results.required("kinematic");
        System.out.println("  a kinematic cable of 64 segments, solved from straight; the target is 2 ms");
        System.out.printf("    %-16s %s%n", "two clamps", spread(kinematic));
    }

    private static void printFrames(String name, JsonNode result) {
        System.out.printf(
                "    %-16s %s; medians: update %.2f ms, skin %.2f ms%n",
                name, spread(result), quantile(result, "update", 0.5), quantile(result, "skin", 0.5));
    }

    private static String spread(JsonNode result) {
        return "%.2f ms median, %.2f ms p99; ends miss by at most %.3f mm"
                .formatted(
                        quantile(result, "whole", 0.5),
                        quantile(result, "whole", 0.99),
                        1e3 * result.required("miss").asDouble());
    }

    private static double quantile(JsonNode result, String times, double share) {
        return StepCosts.quantile(
                result.required(times)
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sorted()
                        .toArray(),
                share);
    }
}
