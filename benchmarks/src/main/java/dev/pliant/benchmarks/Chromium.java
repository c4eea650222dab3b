package dev.pliant.benchmarks;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The headless browser that benchmarks run in. */
final class Chromium {
    private Chromium() {}

    /** Starts it, and stops it after the work. */
    static void use(Consumer<Browser> work) {
        String chromium = System.getenv("PLIANT_CHROMIUM");
        if (chromium == null || chromium.isBlank()) {
            throw new IllegalStateException("No Chromium was found; give its path in PLIANT_CHROMIUM");
        }
        try (Playwright playwright = Playwright.create(
                        new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
                Browser browser = playwright
                        .chromium()
                        .launch(new BrowserType.LaunchOptions().setExecutablePath(Path.of(chromium)))) {
            work.accept(browser);
        }
    }

    /** A file on the class path, to answer a page with. */
    static byte[] resource(String path) {
        try (InputStream file = Chromium.class.getResourceAsStream(path)) {
            return Objects.requireNonNull(file, path).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
