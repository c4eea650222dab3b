package dev.pliant.room;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.WebSocketRoute;
import dev.pliant.math.Vec3;
import dev.pliant.server.Browsers;
import dev.pliant.server.Client;
import dev.pliant.server.Samples;
import dev.pliant.server.TestServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Opening a page costs seconds in software, so each test follows one visit through several things. */
class RoomPageTest {
    private static final TestServer SERVER = TestServer.shared();

    /** On a bench, a loose lead in front of an uploaded block 100 by 60 by 30 mm, a clamped stub, and a loose cube. */
    private static final String SCENE = """
            format: 1
            name: Lead and block
            airDamping: 5
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.002, damping: 0.01,
                     torsionStiffness: 0.002, axialStiffness: 1e4, minBendRadius: 40 mm}
            parts:
              - {id: bench, box: [0.6, 0.5, 0.02], position: [0.05, 0, -0.01]}
              - {id: block, mesh: {file: block.stl, unit: mm}}
              - {id: cube, box: [0.05, 0.05, 0.05], position: [0.27, 0.1, 0.025], mass: 0.1}
            cables:
              - {id: loose, material: lead, path: [[-0.1, -0.06, 0.004], [0.2, -0.06, 0.004]], segments: 15}
              - id: stub
                material: lead
                path: [[-0.2, -0.18, 0.03], [-0.08, -0.18, 0.03]]
                segments: 8
                holds: [{id: root, at: start, kind: clamp}]
            """;

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Client host = SERVER.person("instructor", "Host");
    private final String room = openRoom();

    @Test
    void oneDragsACableOntoAnUploadedMeshAndAGuestSeesItAndTakesTheOtherEnd() {
        RoomTab first = tab(host).enter(room);
        assertThat(first.page.evaluate("pliant.engine")).isEqualTo("webassembly");
        first.button("Share").click();
        first.button("Create link").click();
        String link = first.page.getByLabel("New link").inputValue();
        assertThat(first.page.locator(".share")).containsText("pliant serve --lan");
        first.press("Escape");
        RoomTab second = tab(SERVER.stranger());
        second.page.navigate(link);
        second.page.getByLabel("Your name").fill(Samples.HOSTILE.substring(0, 34));
        second.press("Enter");
        second.awaitLive();

        first.awaitRest();
        first.grab("loose", 0.15);
        first.moveMouse(first.pixel(new Vec3(0.05, -0.06, 0.1)));
        second.awaitPoint("loose", 0.15, "z > 0.05");
        first.moveMouse(first.pixel(new Vec3(0.05, 0.035, 0.034)));
        for (int notches = 0; notches < 4; notches++) {
            first.page.mouse().wheel(0, -400);
        }
        second.awaitPoint("loose", 0.15, "x > 0 && x < 0.1 && y > 0.02 && y < 0.06 && z > 0.033 && z < 0.04");
        assertThat(second.page.locator(".grip")).containsText("Host");

        second.awaitRest();
        second.grab("loose", 0.3);
        second.moveMouse(second.pixel(second.point("loose", 0.3).plus(new Vec3(-0.03, 0, 0.08))));
        first.awaitPoint("loose", 0.3, "z > 0.045");
        assertThat(first.page.locator(".grip:not(.own) bdi")).hasText(Samples.HOSTILE.substring(0, 34));

        second.page.mouse().up();
        first.page.mouse().up();
        first.awaitPoint("loose", 0.3, "z < 0.035");
        first.awaitRest();
        Vec3 left = first.point("loose", 0.15);
        first.page.reload();
        assertThat(first.awaitLive().point("loose", 0.15).distanceTo(left)).isLessThan(1e-4);
        assertThat(left.z()).isGreaterThan(0.03);

        first.button("Share").click();
        first.button("Revoke").click();
        assertThat(second.page.getByText("Your link no longer works")).isVisible();
    }

    @Test
    void watcherInABrowserWithoutWebAssemblySeesTheRoomButOnlyMovesTheView() {
        String link = host.post("/api/v1/rooms/" + room + "/links", Map.of("mayTakePart", false, "hours", 1))
                .field("path");
        RoomTab watcher = tab(SERVER.guest(link, "Watcher"));
        watcher.page.addInitScript("delete globalThis.WebAssembly");
        watcher.enter(room).awaitRest();
        assertThat(watcher.page.evaluate("pliant.engine")).isEqualTo("javascript");
        assertThat(watcher.page.locator(".title-bar")).containsText("Watching");
        assertThat(watcher.button("Share").or(watcher.button("Reset"))).hasCount(0);
        watcher.awaitPoint("stub", 0.12, "z < 0.025");
        Vec3 middle = watcher.point("loose", 0.15);
        Vec3 pivot = watcher.pixel(middle);
        Vec3 origin = watcher.pixel(Vec3.ZERO);

        watcher.moveMouse(pivot);
        watcher.page.mouse().down();
        watcher.moveMouse(pivot.plus(new Vec3(90, -40, 0)));
        watcher.awaitRest();

        assertThat(watcher.page.locator(".grip")).hasCount(0);
        assertThat(watcher.point("loose", 0.15)).isEqualTo(middle);
        assertThat(watcher.pixel(middle).distanceTo(pivot)).isLessThan(1);
        assertThat(watcher.pixel(Vec3.ZERO).distanceTo(origin)).isGreaterThan(5);

        host.delete("/api/v1/rooms/" + room).expect(204);
        assertThat(watcher.page.getByText(Pattern.compile("This room was deleted|Your link no longer works")))
                .isVisible();
    }

    @Test
    void touchMouseAndKeyboardEachMoveAndTwist() {
        RoomTab tab = tab(host).enter(room);
        tab.awaitRest();

        Vec3 finger = tab.pixel(tab.point("loose", 0.15)).plus(new Vec3(0, 12, 0));
        Vec3 raised = finger.plus(new Vec3(0, -50, 0));
        tab.touch("touchStart", finger);
        tab.touch("touchMove", raised);
        tab.awaitPoint("loose", 0.15, "z > 0.04 && y > -0.04");
        tab.touch("touchStart", raised, raised.plus(new Vec3(60, 0, 0)));
        tab.touch("touchMove", raised, raised.plus(new Vec3(0, 110, 0)));
        assertThat(tab.ownGrip()).containsText("90°");
        tab.awaitPoint("loose", 0.15, "y < -0.08");
        tab.touch("touchEnd");
        tab.awaitPoint("loose", 0.15, "z < 0.03");

        tab.grab("cube", 0);
        tab.moveMouse(tab.pixel(new Vec3(0.27, 0.1, 0.12)));
        tab.awaitPoint("cube", 0, "z > 0.06");
        tab.page.mouse().up();

        tab.press("c", "c", "ArrowRight", "ArrowRight", "Enter", "e", "e", "e");
        assertThat(tab.ownGrip()).containsText("45°");
        tab.page.keyboard().down("Shift");
        tab.page.mouse().wheel(0, 300);
        // The browser may deliver a wheel event after the call has returned.
        assertThat(tab.ownGrip()).containsText("90°");
        tab.page.keyboard().up("Shift");
        tab.page.waitForFunction(
                "() => pliant.state().cables.some(cable => Math.abs(cable.twist - Math.PI / 2) < 0.2)");
        tab.press("ArrowRight", "ArrowRight", "ArrowRight");
        assertThat(tab.ownGrip()).containsText("50.0 N · at the limit");
        assertThat(tab.page.locator(".tether.strained")).hasCount(1);

        tab.press("p");
        assertThat(tab.page.locator(".banner")).containsText("Paused by Host");
        assertThat(tab.ownGrip()).hasCount(0);
        tab.button("Reset").click();
        tab.page.locator("dialog .primary").click();
        tab.awaitPoint("loose", 0.15, "Math.hypot(x - 0.05, y + 0.06) < 1e-3");
    }

    @Test
    void colorMapHasALegendAndALostConnectionComesBack() {
        RoomTab tab = tab(host);
        List<WebSocketRoute> sockets = new ArrayList<>();
        tab.page.routeWebSocket("**/socket", socket -> {
            socket.connectToServer();
            sockets.add(socket);
        });
        tab.enter(room).awaitRest();
        byte[] plain = tab.page.screenshot();

        tab.button("Details").click();
        assertThat(tab.page.locator(".cable").first()).containsText(Pattern.compile("Length\\s*300 mm"));
        tab.button("Tension").click();
        assertThat(tab.page.getByLabel("Legend")).containsText("Tension N");
        tab.button("Bend radius").click();
        assertThat(tab.page.getByLabel("Legend")).containsText("Limit: 40 mm");
        tab.button("Details").click();
        tab.awaitRest();
        Vec3 onCable = tab.pixel(tab.point("loose", 0.25));
        assertThat(RoomTab.blueOverRed(plain, onCable)).as("orange").isLessThan(-40);
        assertThat(RoomTab.blueOverRed(tab.page.screenshot(), onCable))
                .as("violet")
                .isPositive();

        Object you = tab.page.evaluate("pliant.state().you");
        sockets.get(0).close(new WebSocketRoute.CloseOptions().setCode(4000).setReason("Restarting."));
        tab.page.waitForFunction("you => pliant.state().live && pliant.state().you !== you", you);
        assertThat(sockets).hasSize(2);
    }

    @Test
    void pageSaysWhyItShowsNoRoom() {
        RoomTab stranger = tab(SERVER.stranger());
        stranger.page.navigate("/rooms/" + room);
        assertThat(stranger.page.getByText("You are not signed in")).isVisible();
        assertThat(stranger.page.content()).doesNotContain("Lead and block", "<canvas");

        RoomTab tab = tab(host);
        tab.page.navigate("/rooms/none");
        assertThat(tab.page.getByText("This room is not open to you")).isVisible();
        tab.page.addInitScript("HTMLCanvasElement.prototype.getContext = (get => function (kind) {"
                + " return kind === '2d' ? get.call(this, kind) : null; })(HTMLCanvasElement.prototype.getContext)");
        tab.page.navigate("/rooms/" + room);
        assertThat(tab.page.getByText("This browser cannot show 3D")).isVisible();
    }

    private RoomTab tab(Client client) {
        return new RoomTab(browsers.open(SERVER, client));
    }

    private String openRoom() {
        String scene = host.upload(
                        "/api/v1/scenes", Map.of("scene.yaml", SCENE, "block.stl", Samples.block(100, 60, 30)))
                .expect(201)
                .field("id");
        host.send("PUT", "/api/v1/scenes/" + scene + "/thumbnail", "image/png", Samples.png(8, 5));
        return host.post("/api/v1/rooms", Map.of("sceneId", scene)).field("id");
    }
}
