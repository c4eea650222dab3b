package dev.pliant.room;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.ReaderException;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.pliant.lan.Certificates;
import dev.pliant.lan.Scanner;
import dev.pliant.server.Browsers;
import dev.pliant.server.TestServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Names under .test lead to loopback, but the browser treats them as other machines, where only HTTPS is secure. */
class JoiningPageTest {
    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void guestTypesTheShortAddressPassesTheWarningTypesTheCodeAndIsInTheRoom() {
        try (TestServer server = TestServer.onLan(null)) {
            BenchRoom room = BenchRoom.open(server);
            String code = room.owner()
                    .post(room.path() + "/links/" + room.link(true).field("id") + "/code", Map.of())
                    .field("code");
            String host = "headset.test:" + server.address().getPort();
            RoomTab guest = new RoomTab(browsers.open(server, server.stranger()));
            Page page = guest.page;
            List<String> sockets = new ArrayList<>();
            page.onWebSocket(socket -> sockets.add(socket.url()));

            passWarning(page, "http://" + host);
            page.getByText("Join a room with a code").click();
            assertThat(page.getByLabel("Code")).isFocused();
            assertThat(guest.button("Continue").boundingBox().height).isGreaterThanOrEqualTo(56);
            page.keyboard().type("bbbb bbbb\n");
            assertThat(page.getByRole(AriaRole.ALERT)).containsText("not known");
            page.getByLabel("Code").fill(code.toLowerCase(Locale.ROOT).replace('-', ' '));
            guest.press("Enter");
            page.getByLabel("Your name").fill("Visitor");
            guest.press("Enter");
            guest.awaitLive();

            assertThat(page.evaluate("isSecureContext")).isEqualTo(true);
            assertThat(sockets).containsExactly("wss://" + host + room.path() + "/socket");
            guest.awaitRest();
            guest.grab("loose", 0.15);
        }
    }

    @Test
    void hostOnLoopbackGetsLinksAndCodesForTheAddressThatTheyChoose() throws IOException, ReaderException {
        try (TestServer server = TestServer.onLan(Certificates.own())) {
            BenchRoom room = BenchRoom.open(server);
            int port = server.address().getPort();
            RoomTab host = new RoomTab(browsers.open(server, room.owner()));
            Page page = host.page;
            passWarning(page, "/rooms/" + room.id());
            host.awaitLive().button("Share").click();
            host.button("Create link").click();
            assertThat(page.getByLabel("New link")).hasValue(Pattern.compile("^https://pliant.test:\\d+/join/\\w{40}"));
            Locator panel = page.getByLabel("Joining by code");
            assertThat(panel.locator("img")).isVisible();
            String code = panel.locator(".code").innerText();

            page.getByLabel("Address").selectOption("https://second.test:" + port);
            assertThat(panel).containsText("second.test:" + port + "/join");
            assertThat(page.getByLabel("New link")).hasValue(Pattern.compile("^https://second.test:"));
            assertThat(Scanner.screenshot(panel.locator("img").screenshot()))
                    .isEqualTo("https://second.test:" + port + "/join/" + code);
            server.guest("/join/" + code, "Guest").get(room.path()).expect(200);

            host.button("Revoke").click();
            assertThat(panel).hasCount(0);
            server.stranger().get("/auth/join/" + code).expect(410);
        }
    }

    /** Advanced, then Proceed. Chromium offers neither for a certificate that breaks its rules. */
    private static void passWarning(Page page, String address) {
        assertThatThrownBy(() -> page.navigate(address)).hasMessageContaining("ERR_CERT_AUTHORITY_INVALID");
        page.locator("#details-button").click();
        page.locator("#proceed-link").click();
    }
}
