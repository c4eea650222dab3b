package dev.pliant.room;

import com.microsoft.playwright.Page;
import dev.pliant.math.Vec3;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The room page in a browser with an emulated headset, which {@code wearer.js} wears. */
final class HeadsetTab {
    private static final Path EMULATOR = Path.of("../node_modules/iwer/build/iwer.min.js");

    final RoomTab tab;
    final Page page;

    HeadsetTab(Page page, String room) {
        if (!Files.exists(EMULATOR)) {
            throw new IllegalStateException("The WebXR emulator is missing. Run ./check or npm ci, which fetch it.");
        }
        try (InputStream wearer = HeadsetTab.class.getResourceAsStream("wearer.js")) {
            page.addInitScript(
                    Files.readString(EMULATOR) + ";\n" + new String(wearer.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.page = page;
        tab = new RoomTab(page).enter(room);
    }

    /** Enters {@code VR} or {@code AR}. */
    void enter(String mode) {
        tab.button("Enter " + mode).click();
        until("pliant.headset()?.card");
    }

    /** Calls a function of the wearer, and waits for its frames. */
    void does(String action, Object... arguments) {
        List<Object> plain = List.of(arguments).stream()
                .map(one -> one instanceof Vec3 point ? List.of(point.x(), point.y(), point.z()) : one)
                .toList();
        page.evaluate("([action, plain]) => wearer[action](...plain)", List.of(action, plain));
    }

    void until(String condition) {
        page.waitForFunction("() => " + condition);
    }

    /** Waits until the wrist panel says this. */
    void reads(String text) {
        page.waitForFunction("text => pliant.headset().card.includes(text)", text);
    }

    double number(String expression) {
        return ((Number) page.evaluate("() => " + expression)).doubleValue();
    }

    Vec3 eye() {
        return new Vec3(
                number("pliant.headset().eye[0]"),
                number("pliant.headset().eye[1]"),
                number("pliant.headset().eye[2]"));
    }
}
