package dev.pliant.room;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.pliant.math.Vec3;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** The room page in one browser: real input goes in, and what only the canvas shows is read through its probe. */
final class RoomTab {
    final Page page;
    private @Nullable CDPSession touchScreen;

    /** Small, since the pictures are drawn in software. */
    RoomTab(Page page) {
        this.page = page;
        page.setViewportSize(560, 380);
    }

    RoomTab enter(String room) {
        page.navigate("/rooms/" + room);
        return awaitLive();
    }

    RoomTab awaitLive() {
        page.waitForFunction("() => window.pliant?.state().live && pliant.state().frames > 0");
        return this;
    }

    /** Waits until the room is at rest and the picture shows that. */
    void awaitRest() {
        page.waitForFunction("() => pliant.state().resting && pliant.state().idle");
    }

    /** Waits until a condition on {@code x}, {@code y} and {@code z} holds for a point of a body as it is drawn. */
    void awaitPoint(String body, double at, String condition) {
        page.waitForFunction(
                "([body, at]) => { const [x, y, z] = pliant.pointOf(body, at); return " + condition + "; }",
                List.of(body, at));
    }

    Vec3 point(String body, double at) {
        return vector(page.evaluate("([body, at]) => pliant.pointOf(body, at)", List.of(body, at)));
    }

    /** Reads three numbers that the page has given. */
    static Vec3 vector(Object triple) {
        List<?> point = (List<?>) triple;
        return new Vec3(number(point.get(0)), number(point.get(1)), number(point.get(2)));
    }

    /** Where a point of the scene is on the screen, in x and y. */
    Vec3 pixel(Vec3 point) {
        Map<?, ?> pixel =
                (Map<?, ?>) page.evaluate("point => pliant.pixelOf(point)", List.of(point.x(), point.y(), point.z()));
        return new Vec3(number(pixel.get("x")), number(pixel.get("y")), 0);
    }

    void moveMouse(Vec3 pixel) {
        page.mouse().move(pixel.x(), pixel.y());
    }

    /** Presses the mouse on a body, and waits until the room has confirmed the grip with its force. */
    void grab(String body, double at) {
        moveMouse(pixel(point(body, at)));
        page.mouse().down();
        assertThat(ownGrip()).containsText("N");
    }

    Locator ownGrip() {
        return page.locator(".grip.own .tag");
    }

    /** Sends {@code touchStart}, {@code touchMove} or {@code touchEnd} with the pixels of all fingers that are down. */
    void touch(String type, Vec3... fingers) {
        StringJoiner points = new StringJoiner(",");
        for (int finger = 0; finger < fingers.length; finger++) {
            points.add("{id: %s, x: %s, y: %s}".formatted(finger, fingers[finger].x(), fingers[finger].y()));
        }
        JsonObject event = JsonParser.parseString("{type: %s, touchPoints: [%s]}".formatted(type, points))
                .getAsJsonObject();
        if (touchScreen == null) {
            touchScreen = page.context().newCDPSession(page);
        }
        touchScreen.send("Input.dispatchTouchEvent", event);
    }

    void press(String... keys) {
        for (String key : keys) {
            page.keyboard().press(key);
        }
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** By how much, out of 255, a screenshot's pixel is more blue than red. */
    static int blueOverRed(byte[] png, Vec3 pixel) {
        try {
            int color = ImageIO.read(new ByteArrayInputStream(png)).getRGB((int) pixel.x(), (int) pixel.y());
            return (color & 0xFF) - ((color >> 16) & 0xFF);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double number(@Nullable Object value) {
        return ((Number) value).doubleValue();
    }
}
