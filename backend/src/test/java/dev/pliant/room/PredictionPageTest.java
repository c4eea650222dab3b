package dev.pliant.room;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Route;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Point;
import dev.pliant.server.Browsers;
import dev.pliant.server.TestServer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The room page behind a {@link SlowProxy}, beside a client that hears the server directly. */
class PredictionPageTest {
    private static final TestServer SERVER = TestServer.shared();

    /** The wall's face is at this y. */
    private static final double WALL = 0.1;

    private static final String SCENE = """
            format: 1
            name: Far bench
            airDamping: 8
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.002, damping: 0.01,
                     torsionStiffness: 0.002, axialStiffness: 1e4}
            parts:
              - {id: bench, box: [0.9, 0.6, 0.02], position: [0.15, -0.1, -0.01]}
              - {id: wall, box: [0.9, 0.002, 0.3], position: [0.15, 0.101, 0.15]}
              - {id: cube, box: [0.04, 0.04, 0.04], position: [0.42, -0.1, 0.02], mass: 0.1}
            cables:
              - {id: rod, material: lead, path: [[0, 0, 0.004], [0.3, 0, 0.004]], segments: 15}
              - {id: hose, model: chaintube, material: lead, path: [[0, -0.25, 0.004], [0.3, -0.25, 0.004]], segments: 15}
            """;

    /** A module with a kind of type that the browser does not know, as ours is to one without garbage collection. */
    private static final byte[] UNKNOWN_TYPES = {0, 'a', 's', 'm', 1, 0, 0, 0, 1, 2, 1, 0x2A};

    /** Notes where the held point is drawn in the first frame after the next move of the pointer, and the frames drawn. */
    private static final String WATCH_NEXT_FRAME = """
            ([body, at]) => {
              window.nextFrame = null;
              addEventListener("pointermove", () => {
                const before = pliant.state().frames;
                requestAnimationFrame(() => {
                  const { x, y } = pliant.pixelOf(pliant.pointOf(body, at));
                  window.nextFrame = [x, y, pliant.state().frames - before];
                });
              }, { once: true });
            }""";

    /** Keeps the greatest y of the rod's centre line in any frame from now on. */
    private static final String WATCH_DEPTH = """
            () => {
              window.deepest = -Infinity;
              const look = () => {
                for (let mm = 0; mm <= 300; mm += 5) {
                  window.deepest = Math.max(window.deepest, pliant.pointOf("rod", mm / 1000)[1]);
                }
                requestAnimationFrame(look);
              };
              look();
            }""";

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final BenchRoom room = BenchRoom.open(SERVER, SCENE);
    private SlowProxy proxy;
    private SocketClient direct;
    private RoomTab tab;

    @BeforeEach
    void open() throws IOException {
        proxy = new SlowProxy(SERVER.address());
        direct = room.join();
        tab = new RoomTab(browsers.open(SERVER, room.owner()));
    }

    @AfterEach
    void close() throws IOException {
        direct.close();
        proxy.close();
    }

    @Test
    void heldPointIsUnderThePointerInTheNextFrameAndEndsWhereTheServerHasIt() throws InterruptedException {
        enter();
        assertThat(tab.page.evaluate("pliant.engine")).isEqualTo("webassembly");

        Vec3 pointer = grab("rod", 0.147);
        for (Vec3 move : List.of(new Vec3(0, -20, 0), new Vec3(25, -5, 0), new Vec3(-40, 3, 0))) {
            pointer = pointer.plus(move);
            assertThat(missInNextFrame("rod", 0.147, pointer)).isLessThan(0.5);
        }
        assertShownAsTheServerHasItSoonAfterRest("rod", pointer);
        tab.awaitRest();

        tab.page.evaluate(WATCH_DEPTH);
        for (int notches = 0; notches < 8; notches++) {
            tab.page.mouse().wheel(0, -400);
            tab.moveMouse(pointer.plus(new Vec3(0, -8 * notches, 0)));
        }
        assertThat(tab.ownGrip()).containsText("at the limit");
        tab.page.mouse().move(pointer.x() + 60, pointer.y() - 70, new Mouse.MoveOptions().setSteps(6));
        tab.page.mouse().up();
        tab.awaitRest();
        assertThat(((Number) tab.page.evaluate("deepest")).doubleValue()).isBetween(WALL - 0.005, WALL);

        assertThat(missInNextFrame("cube", 0, grab("cube", 0).plus(new Vec3(-10, -30, 0))))
                .isLessThan(2);
    }

    @Test
    void browserWithoutWasmGcPredictsInJavaScriptUntilThatIsSwitchedOff() throws InterruptedException {
        tab.page.route(
                "**/core.wasm",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("application/wasm")
                        .setBodyBytes(UNKNOWN_TYPES)));
        enter();
        assertThat(tab.page.evaluate("pliant.engine")).isEqualTo("javascript");

        Vec3 lifted = grab("hose", 0.14).plus(new Vec3(10, -30, 0));
        assertThat(missInNextFrame("hose", 0.14, lifted)).isLessThan(0.5);
        assertShownAsTheServerHasItSoonAfterRest("hose", lifted);
        tab.page.mouse().up();

        tab.button("Details").click();
        tab.page.getByLabel("Predict what I hold").uncheck();
        tab.page.reload();
        tab.awaitLive().awaitRest();
        assertThat(missInNextFrame("rod", 0.147, grab("rod", 0.147).plus(new Vec3(0, -30, 0))))
                .isGreaterThan(20);
    }

    private void enter() {
        tab.page.navigate(proxy.address("/rooms/" + room.id()));
        tab.awaitLive().awaitRest();
    }

    /** Returns the pointer's pixel. */
    private Vec3 grab(String body, double at) {
        Vec3 pixel = tab.pixel(tab.point(body, at));
        tab.moveMouse(pixel);
        tab.page.mouse().down();
        SocketClient.until(
                () -> direct.grips().stream().anyMatch(grip -> grip.body().equals(body)));
        return pixel;
    }

    /** Moves the pointer, and gives the held point's distance from it, in pixels, in the very next frame. */
    private double missInNextFrame(String body, double at, Vec3 pointer) {
        tab.page.evaluate(WATCH_NEXT_FRAME, List.of(body, at));
        tab.moveMouse(pointer);
        List<?> seen =
                (List<?>) tab.page.waitForFunction("() => window.nextFrame").jsonValue();
        assertThat(((Number) seen.get(2)).intValue()).as("frames drawn").isLessThanOrEqualTo(1);
        return pointer.distanceTo(
                new Vec3(((Number) seen.get(0)).doubleValue(), ((Number) seen.get(1)).doubleValue(), 0));
    }

    private boolean serversHandIsAt(Vec3 pointer) {
        return tab.pixel(Wire.vector(direct.grips().get(0).target())).distanceTo(pointer) < 0.5;
    }

    private void assertShownAsTheServerHasItSoonAfterRest(String cable, Vec3 pointer) throws InterruptedException {
        SocketClient.until(() -> serversHandIsAt(pointer) && direct.status().resting());
        Thread.sleep(500);
        List<?> shown = (List<?>) tab.page.evaluate("""
                cable => new Promise(done => requestAnimationFrame(() =>
                  done(Array.from({ length: 16 }, (_, node) => pliant.pointOf(cable, 0.02 * node)))))""", cable);
        List<Point> served = direct.cable(cable).points();
        for (int node = 0; node < served.size(); node++) {
            assertThat(RoomTab.vector(shown.get(node)).distanceTo(Wire.vector(served.get(node))))
                    .isLessThan(1e-3);
        }
    }
}
