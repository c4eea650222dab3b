package dev.pliant.room;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Vec3;
import dev.pliant.server.Browsers;
import dev.pliant.server.TestServer;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A room in the WebXR emulator. The real room's x is the scene's, and its -z is the scene's y. */
class HeadsetPageTest {
    private static final TestServer SERVER = TestServer.shared();

    /** A plug that must be rolled a quarter turn to go in, and in front a hose that is clamped at one end. */
    private static final String SCENE = """
            format: 1
            name: Socket
            description: Plug <b>it</b> in.
            airDamping: 8
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.001, damping: 0.01,
                     torsionStiffness: 0.001, axialStiffness: 1e4}
            parts:
              - {id: bench, box: [0.6, 0.44, 0.02], position: [0, 0, -0.01]}
              - {id: unit, box: [0.06, 0.08, 0.06], position: [0.16, 0.1, 0.03]}
              - {id: plug, box: [0.04, 0.026, 0.016], position: [0.1, 0, 0.008], mass: 0.03}
            cables:
              - id: lead
                material: lead
                path: [[-0.22, 0, 0.004], [0.08, 0, 0.008]]
                segments: 10
                holds: [{id: crimp, at: end, kind: clamp, part: plug}]
              - id: hose
                material: lead
                path: [[-0.2, -0.15, 0.004], [0.1, -0.15, 0.004]]
                segments: 10
                holds: [{id: root, at: start, kind: clamp}]
            connectors:
              - id: power
                label: Power
                plug: plug
                direction: [1, 0, 0]
                socket: {position: [0.116, 0.1, 0.035], rotation: [90, 0, 0], part: unit}
            """;

    private static final Vec3 SEAT = new Vec3(0.116, 0.1, 0.035);
    private static final Vec3 LIFT = new Vec3(0, 0, 0.06);

    /** The strengths by which the pulses are known. */
    private static final double REACH = 0.15;

    private static final double OVERLOAD = 0.75;
    private static final double SNAP = 1;

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final BenchRoom room = BenchRoom.open(SERVER, SCENE);

    @Test
    void bothControllersPlugAConnectorInWhileADesktopWatches() {
        HeadsetTab fitter = new HeadsetTab(browsers.open(SERVER, room.guest("<i>Fitter</i>", true)), room.id());
        RoomTab desktop = new RoomTab(browsers.open(SERVER, room.owner())).enter(room.id());
        assertThat(desktop.button("Enter VR")).hasCount(0);
        assertThat(desktop.page.evaluate("document.featurePolicy.allowsFeature('xr-spatial-tracking')"))
                .isEqualTo(true);
        desktop.awaitRest();
        fitter.enter("VR");
        fitter.reads("Plug <b>it</b> in.");
        assertThat(fitter.eye().z()).isCloseTo(0.6, within(0.03));
        desktop.page.waitForFunction("() => pliant.avatars()[0]?.name === '<i>Fitter</i>'");

        Vec3 lead = desktop.point("lead", 0.12);
        Vec3 top = desktop.point("plug", 0).plus(new Vec3(0, 0, 0.008));
        fitter.does("reach", "left", lead);
        fitter.does("reach", "right", top);
        fitter.does("set", "left", "squeeze", 1);
        fitter.does("set", "right", "trigger", 1);
        assertThat(desktop.page.locator(".grip")).hasCount(2);
        fitter.reads("Min bend radius");
        awaitPulse(fitter, "left", REACH);

        fitter.does("reach", "left", lead.plus(LIFT).plus(new Vec3(0.02, 0.08, 0)));
        fitter.does("reach", "right", top.plus(LIFT));
        fitter.does("turn", "right", Vec3.X, Math.PI / 2);
        Vec3 seated = SEAT.plus(new Vec3(0, -0.008, 0));
        fitter.does("reach", "right", seated.plus(new Vec3(-0.04, 0, 0)));
        desktop.awaitPoint("plug", 0, "Math.hypot(x - 0.076, y - 0.1, z - 0.035) < 0.003");
        fitter.does("reach", "right", seated);
        desktop.page.waitForFunction("() => pliant.state().fasteners[0].closed");
        awaitPulse(fitter, "right", SNAP);
        desktop.page.waitForFunction("""
                () => {
                  const [left, right] = pliant.avatars()[0].hands;
                  const [x, y, z] = pliant.pointOf("plug", 0);
                  const fistToPlug = Math.hypot(right.position[0] - x, right.position[1] - y, right.position[2] - z);
                  return left.closure === 1 && right.closure === 1 && fistToPlug < 0.1 && left.position[0] < x - 0.15;
                }""");

        fitter.page.evaluate("wearer.device.controllers.left.connected = false");
        assertThat(desktop.page.locator(".grip")).hasCount(1);
        fitter.page.evaluate("wearer.device.updateVisibilityState('visible-blurred')");
        assertThat(desktop.page.locator(".grip")).hasCount(0);
        fitter.page.evaluate("wearer.device.updateVisibilityState('visible')");
        fitter.does("frames", 2);
        assertThat(desktop.point("plug", 0).distanceTo(SEAT)).isLessThan(1e-3);
        fitter.does("click", "right", "a-button");
        desktop.page.waitForFunction("() => !pliant.state().fasteners[0].closed");

        desktop.grab("hose", 0.15);
        fitter.until("pliant.headset().signs.includes('Administrator')");
        desktop.page.mouse().up();

        fitter.does("set", "right", "trigger", 0);
        fitter.does("poke", "Exit");
        desktop.page.waitForFunction("() => pliant.avatars().length === 0");
        assertThat(fitter.tab.button("Enter VR")).isEnabled();
        fitter.tab.awaitRest();
        fitter.tab.grab("hose", 0.15);
    }

    @Test
    void aRayTwistsAndStrainsAHoseAndBareHandsPinchAndTravel() {
        HeadsetTab fitter = new HeadsetTab(browsers.open(SERVER, room.owner()), room.id());
        fitter.enter("VR");
        Vec3 hose = fitter.tab.point("hose", 0.25);
        fitter.does("reach", "right", hose.plus(new Vec3(0, -0.4, 0.4)));
        fitter.does("aim", "right", hose);
        fitter.does("set", "right", "trigger", 1);
        fitter.reads("farther, nearer");
        fitter.does("turn", "right", new Vec3(0, -1, -1).unit(), 1);
        fitter.until("Math.abs(pliant.state().cables.find(({id}) => id === 'hose').twist) > 0.8");
        fitter.does("stick", "right", 0, 1);
        awaitPulse(fitter, "right", OVERLOAD);
        fitter.does("stick", "right", 0, 0);
        fitter.does("set", "right", "trigger", 0);

        Vec3 start = fitter.eye();
        fitter.does("flick", "left", 1, 0);
        assertThat(fitter.number("pliant.headset().real([0, 100, 0])[0]")).isCloseTo(-50, within(1.0));
        fitter.does("aim", "left", start.plus(new Vec3(-2, 0, -1)));
        fitter.does("flick", "left", 0, 1);
        assertThat(fitter.eye().x() - start.x()).isLessThan(-1);
        assertThat(fitter.eye().z()).isCloseTo(start.z(), within(1e-6));

        fitter.page.evaluate("wearer.device.primaryInputMode = 'hand'");
        fitter.reads("Pinch");
        fitter.does("press", "Recentre");
        assertThat(fitter.eye().distanceTo(start)).isLessThan(0.2);
        fitter.does("press", "Table top");
        fitter.reads("1 : 2");
        Vec3 lead = fitter.tab.point("lead", 0.05);
        fitter.does("reach", "right", lead);
        fitter.does("set", "right", "pinch", 1);
        assertThat(fitter.number("""
                        wearer.reach("right", [%s, %s, 0.06]).then(() => pliant.pointOf("lead", 0.05)[2])""".formatted(lead.x(), lead.y())))
                .as("height in the very frame in which the hand rose")
                .isCloseTo(0.06, within(0.005));
        fitter.does("reach", "right", lead.plus(LIFT.times(2)));
        fitter.reads("Right: lead");
        fitter.tab.awaitPoint("lead", 0.05, "z > 0.1");
        fitter.does("set", "right", "pinch", 0);

        fitter.does("reach", "right", new Vec3(0.25, -0.5, 0.9));
        fitter.does("press", "Teleport");
        fitter.does("reach", "right", new Vec3(0.25, -0.15, 0.3));
        fitter.does("aim", "right", new Vec3(0.25, -0.14, -1));
        fitter.does("click", "right");
        assertThat(fitter.eye().distanceTo(new Vec3(0.25, -0.15, 1.6))).isLessThan(0.1);
    }

    @Test
    void aWatcherIsRefusedThenEntersArAndIsPutOutWhenTheLinkIsRevoked() {
        var link = room.link(false);
        HeadsetTab watcher =
                new HeadsetTab(browsers.open(SERVER, SERVER.guest(link.field("path"), "Watcher")), room.id());
        watcher.page.evaluate("""
                () => {
                  navigator.xr.requestSession = async () => {
                    delete navigator.xr.requestSession;
                    throw new DOMException("", "NotAllowedError");
                  };
                }""");
        watcher.tab.button("Enter AR").click();
        assertThat(watcher.page.locator(".toast")).containsText("Permission to use the headset was refused");

        watcher.enter("AR");
        watcher.reads("Watching");
        assertThat(watcher.page.evaluate("pliant.headset().surrounded")).isEqualTo(false);
        assertThat(watcher.number("pliant.headset().real([0, 0, 0])[1]")).isCloseTo(1, within(0.03));
        assertThat(watcher.number("pliant.headset().real([0, 0, 0])[2]")).isBetween(-0.8, -0.3);
        watcher.does("reach", "right", watcher.tab.point("hose", 0.2));
        watcher.does("set", "right", "trigger", 1);
        assertThat(watcher.page.evaluate("'held' in pliant.headset().hands[1]")).isEqualTo(false);

        room.owner()
                .send("DELETE", room.path() + "/links/" + link.field("id"), Map.of())
                .expect(204);
        watcher.until("!wearer.device.activeSession");
        assertThat(watcher.page.locator("h1")).hasText("Your link no longer works");
    }

    @Test
    void thePanelOffersATieOnARodButNotOnALightCable() {
        BenchRoom mixed = BenchRoom.open(SERVER, SCENE.replace("- id: hose", "- id: hose\n    model: chaintube"));
        HeadsetTab fitter = new HeadsetTab(browsers.open(SERVER, mixed.owner()), mixed.id());
        fitter.enter("VR");
        fitter.does("reach", "left", new Vec3(0, -1, 1));
        fitter.does("reach", "right", fitter.tab.point("lead", 0.15));
        fitter.reads("B or Y");

        fitter.does("reach", "right", fitter.tab.point("hose", 0.15));
        fitter.does("set", "right", "trigger", 1);
        fitter.reads("Right: hose");

        assertThat((String) fitter.page.evaluate("pliant.headset().card")).doesNotContain("B or Y");
    }

    @Test
    void aPageThatIsNotSecureSaysWhyItOffersNoHeadset() {
        RoomTab tab = new RoomTab(browsers.open(SERVER, room.owner()));
        tab.page.addInitScript("Object.defineProperty(window, 'isSecureContext', {value: false})");
        tab.enter(room.id()).button("Headsets").click();

        assertThat(tab.page.locator("dialog")).containsText("pliant serve --lan");
    }

    private static void awaitPulse(HeadsetTab tab, String side, double strength) {
        tab.until("wearer.pulses." + side + ".includes(" + strength + ")");
    }
}
