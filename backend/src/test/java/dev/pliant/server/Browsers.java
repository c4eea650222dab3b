package dev.pliant.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.Cookie;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.util.function.SingletonSupplier;

/**
 * Pages in one headless Chromium that all tests share; register it with {@code @RegisterExtension}. After each test it
 * closes the pages, and fails the test if one threw an error or broke the content security policy.
 */
public final class Browsers implements AfterEachCallback {
    /** In ms. It only ends a test that has failed, so it allows for a busy machine that renders in software. */
    private static final double PATIENCE = 90_000;

    private static final SingletonSupplier<Browser> CHROMIUM = SingletonSupplier.of(Browsers::launch);

    private final List<BrowserContext> opened = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** A blank page in a browser of its own, with that client's cookies. It takes addresses such as {@code /people}. */
    public Page open(TestServer server, Client as) {
        String address = server.address().toString();
        BrowserContext context = CHROMIUM.obtain()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(address)
                        .setLocale("en-GB")
                        .setViewportSize(1280, 800));
        opened.add(context);
        context.setDefaultTimeout(PATIENCE);
        context.addCookies(as.cookies().entrySet().stream()
                .map(cookie -> new Cookie(cookie.getKey(), cookie.getValue()).setUrl(address))
                .toList());
        Page page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        return page;
    }

    @Override
    public void afterEach(ExtensionContext test) {
        opened.forEach(BrowserContext::close);
        opened.clear();
        List<String> seen = List.copyOf(faults);
        faults.clear();
        assertThat(seen).as("errors in pages").isEmpty();
    }

    private static Browser launch() {
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE);
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                .setArgs(List.of(
                        "--enable-unsafe-swiftshader",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP *.test 127.0.0.1"));
        installedChromium().ifPresent(options::setExecutablePath);
        return playwright.chromium().launch(options);
    }

    /** The one in {@code PLIANT_CHROMIUM} or on the path. Without either, Playwright looks for its own. */
    private static Optional<Path> installedChromium() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable);
        return Optional.ofNullable(System.getenv("PLIANT_CHROMIUM"))
                .filter(path -> !path.isBlank())
                .map(Path::of)
                .or(onPath::findFirst);
    }
}
