package dev.pliant.room;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.MouseButton;
import dev.pliant.math.Vec3;
import dev.pliant.server.Browsers;
import dev.pliant.server.Client;
import dev.pliant.server.TestServer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The {@link Rack} is put together and taken apart with real input, which gives no depth and no turn. */
class AssemblyPageTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final Vec3 CLIP = new Vec3(0, 0.13, 0.02);
    private static final Vec3 SEAT = new Vec3(0.116, 0.02, 0.035);

    @RegisterExtension
    final Browsers browsers = new Browsers();

    private final Client host = SERVER.person("instructor", "Host");
    private final String room = openRoom();

    @Test
    void mouseClipsAHarnessInPlugsItTiesAndUndoesWhileAWatcherSeesIt() {
        RoomTab fitter = new RoomTab(browsers.open(SERVER, host)).enter(room);
        String link = host.post("/api/v1/rooms/" + room + "/links", Map.of("mayTakePart", false))
                .field("path");
        RoomTab watcher = new RoomTab(browsers.open(SERVER, SERVER.guest(link, "Watcher"))).enter(room);
        fitter.awaitRest();

        fitter.grab("back", 0.17);
        assertThat(fitter.page.locator(".hints")).containsText("clip in");
        fitter.moveMouse(fitter.pixel(CLIP).plus(new Vec3(8, -6, 0)));
        awaitClosed(watcher, "clip", "strap");
        assertThat(fitter.page.locator(".hints")).containsText("leave it clipped in");
        fitter.page.mouse().up();

        fitter.awaitRest();
        fitter.grab("plug", 0);
        assertThat(watcher.page.locator(".place .tag")).hasText("Power");
        fitter.moveMouse(fitter.pixel(SEAT).plus(new Vec3(-6, 5, 0)));
        awaitClosed(watcher, "clip", "power", "strap");
        fitter.page.mouse().up();
        fitter.awaitRest();
        assertThat(fitter.point("plug", 0).distanceTo(SEAT)).isLessThan(5e-4);

        fitter.button("Tie cables").click();
        click(fitter, fitter.point("trunk", 0.04));
        assertThat(fitter.page.locator(".toast")).containsText("Nothing runs alongside trunk");
        click(fitter, fitter.point("blue", 0.2));
        awaitClosed(watcher, "clip", "power", "strap", "tie#2");
        fitter.press("Escape");
        click(fitter, fitter.point("blue", 0.04));
        fitter.button("Cut").click();
        awaitClosed(watcher, "clip", "power", "tie#2");

        click(watcher, CLIP);
        assertThat(watcher.page.getByLabel("Selected")).containsText("Rear clip");
        assertThat(watcher.button("Open").or(watcher.button("Tie cables"))).hasCount(0);

        fitter.page.reload();
        awaitClosed(fitter.awaitLive(), "clip", "power", "tie#2");
        fitter.awaitRest();
        click(fitter, SEAT);
        fitter.button("Unplug").click();
        awaitClosed(watcher, "clip", "tie#2");
        fitter.grab("back", 0.17);
        fitter.moveMouse(fitter.pixel(CLIP.plus(new Vec3(-0.02, -0.03, 0.08))));
        awaitClosed(watcher, "tie#2");
    }

    @Test
    void fingersAndKeysDoTheSame() {
        RoomTab tab = new RoomTab(browsers.open(SERVER, host)).enter(room);
        tab.awaitRest();

        Vec3 finger = tab.pixel(tab.point("plug", 0).plus(new Vec3(-0.008, 0, 0.008)));
        Vec3 other = tab.pixel(tab.point("plug", 0).plus(new Vec3(0.015, 0, 0.008)));
        tab.touch("touchStart", finger);
        tab.touch("touchStart", finger, other);
        assertThat(tab.page.locator(".grip")).hasCount(2);
        Vec3 raised = finger.plus(new Vec3(-30, -15, 0));
        tab.touch("touchMove", raised, raised.plus(new Vec3(0, -40, 0)));
        tab.page.waitForFunction("() => pliant.pointOf('plug')[2] - pliant.pointOf('front', 1)[2] > 0.01");
        tab.touch("touchEnd");

        tab.awaitRest();
        tab.touch("touchStart", tab.pixel(tab.point("plug", 0)));
        tab.touch("touchMove", tab.pixel(SEAT));
        awaitClosed(tab, "power", "strap");
        tab.touch("touchEnd");
        tab.awaitRest();
        tab.touch("touchStart", tab.pixel(SEAT));
        tab.touch("touchMove", tab.pixel(SEAT).plus(new Vec3(0, -70, 0)));
        awaitClosed(tab, "strap");
        tab.touch("touchEnd");

        tab.press("c", "c", "c", "c", "t");
        awaitClosed(tab, "strap", "tie#2");
        tab.press("Escape", "n", "n", "n", "x");
        awaitClosed(tab, "tie#2");
        tab.button("Details").click();
        assertThat(tab.page.locator(".fasteners").first()).containsText("0 of 1");
        tab.button("Cut Tie 2").click();
        awaitClosed(tab);
    }

    @Test
    void emptyPlacesAreRingedAndTagsStayInView() {
        RoomTab tab = new RoomTab(browsers.open(SERVER, host)).enter(room);
        tab.awaitRest();
        assertThat(tab.page.locator(".place.resting")).hasCount(2);

        tab.grab("plug", 0);
        tab.button("Details").dispatchEvent("click");
        tab.moveMouse(new Vec3(tab.page.viewportSize().width - 2, 2, 0));
        assertThat(tab.page.locator(".grip.own")).hasAttribute("style", Pattern.compile("--y: [12]\\."));
        assertThat(tab.ownGrip()).isInViewport(new IsInViewportOptions().setRatio(1));
        tab.page.mouse().up();
        tab.awaitRest();

        // Pans until the clip is just beside the panel.
        double panel = tab.page.locator(".inspector").boundingBox().x;
        Vec3 from = tab.pixel(CLIP);
        tab.button("Details").click();
        tab.moveMouse(from);
        tab.page.mouse().down(new Mouse.DownOptions().setButton(MouseButton.RIGHT));
        tab.moveMouse(new Vec3(panel - 20, from.y(), 0));
        tab.page.mouse().up(new Mouse.UpOptions().setButton(MouseButton.RIGHT));
        tab.button("Details").click();
        click(tab, CLIP);
        BoundingBox card = tab.page.getByLabel("Selected").boundingBox();
        assertThat(card.x + card.width).isBetween(panel - 20, panel);
    }

    private static void click(RoomTab tab, Vec3 point) {
        Vec3 pixel = tab.pixel(point);
        tab.page.mouse().click(pixel.x(), pixel.y());
    }

    private static void awaitClosed(RoomTab tab, String... ids) {
        tab.page.waitForFunction(
                "ids => pliant.state().fasteners.filter(one => one.closed).map(one => one.id).sort().join() === ids.join()",
                List.of(ids));
    }

    private String openRoom() {
        return host.post("/api/v1/rooms", Map.of("sceneId", host.uploadScene(Rack.YAML)))
                .field("id");
    }
}
