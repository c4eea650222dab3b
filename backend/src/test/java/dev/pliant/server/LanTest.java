package dev.pliant.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.server.Client.Answer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;

/** The server with HTTPS. Its clients trust nothing but the certificate of its first start, and check its names. */
class LanTest {
    private static final TestServer SERVER = TestServer.onLan(null);
    private static final Client HOST = SERVER.administrator();

    private static final Map<String, String> ADMINISTRATOR =
            Map.of("username", "admin", "password", TestServer.PASSWORD);

    private static final String ROOM = "/api/v1/rooms/"
            + HOST.post("/api/v1/rooms", Map.of("sceneId", "engine-bay")).field("id");

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void cookiesAreSecureOnlyUnderHttpsAndNothingForbidsClickingThrough() {
        assertThat(SERVER.address()).hasScheme("https");
        assertThat(cookiesOfSigningIn(SERVER)).hasSize(2).allMatch(cookie -> cookie.contains("; Secure"));
        assertThat(cookiesOfSigningIn(TestServer.shared())).hasSize(2).noneMatch(cookie -> cookie.contains("Secure"));
        assertThat(HOST.get("/").expect(200).header("Strict-Transport-Security"))
                .isEmpty();
    }

    @Test
    void oneBrowserStaysSignedInToTwoServersOnAHost() {
        Client browser = SERVER.stranger();
        List<URI> servers = List.of(SERVER.address(), TestServer.shared().address());
        for (URI server : servers) {
            Answer signIn =
                    browser.post(server + "/auth/sign-in", ADMINISTRATOR).expect(200);
            assertThat(signIn.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax", "Max-Age=31536000");
        }
        servers.forEach(server -> browser.get(server + "/api/v1/me").expect(200));

        Answer signOut = browser.post(servers.get(1) + "/auth/sign-out", Map.of());
        assertThat(signOut.header("Set-Cookie")).contains("Max-Age=0");
        browser.get(servers.get(1) + "/api/v1/me").expect(401);
        browser.get(servers.get(0) + "/api/v1/me").expect(200);
    }

    @Test
    void sessionFromAnotherPortOrSchemeStillCounts() {
        String cookies = HOST.cookieHeader().replaceFirst("PLIANT_SESSION\\w+", "PLIANT_SESSION_HTTP_1");
        HOST.send(HOST.request("/api/v1/me").setHeader("Cookie", cookies)).expect(200);
    }

    @Test
    void onlyWithLanDoesItListenBeyondLoopback() {
        assertThat(SERVER.bean(ServerProperties.class).getAddress()).matches(InetAddress::isAnyLocalAddress);
        assertThat(TestServer.shared().bean(ServerProperties.class).getAddress())
                .matches(InetAddress::isLoopbackAddress);
    }

    @Test
    void networkIsDescribedOnlyWithLan() {
        var network = HOST.get("/api/v1/network").expect(200).json();
        assertThat(network.get("lan").asBoolean()).isTrue();
        assertThat(network.get("selfSigned").asBoolean()).isTrue();
        assertThat(network.get("addresses"))
                .extracting(address -> URI.create(address.asString()))
                .allMatch(address -> address.getPort() == SERVER.address().getPort()
                        && address.getScheme().equals("https")
                        && !address.getHost().startsWith("127."));
        assertThat(TestServer.shared().administrator().get("/api/v1/network").text())
                .isEqualTo("{\"lan\":false,\"addresses\":[],\"selfSigned\":false}");
        assertThat(TestServer.shared().data().resolve("certificate.pem")).doesNotExist();
    }

    @Test
    void qrCodeIsDrawnOnlyForAWebAddressOfUsableLength() {
        for (String address : List.of("", "two words", "javascript:x", "https://pliant.test/" + "ü".repeat(90))) {
            Answer answer = HOST.post("/api/v1/network/qr-code", Map.of("address", address));
            assertThat(answer.expect(400).field("detail")).contains("\"address\"");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    GET /join?a=b | Host: pliant.test:8443 | https://pliant.test:8443/join?a=b
                    HEAD /        | host:[::1]:8443        | https://[::1]:8443/
                    GET /         | Host: pliant.test      | https://pliant.test:80/
                    GET /         | Host: a/b              |
                    GET /         | Accept: text/html      |
                    POST /auth    | Host: pliant.test:8443 |
                    """)
    void plainHttpIsRedirectedOrToldWhatToType(String line, String header, String location) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), SERVER.address().getPort())) {
            socket.setTcpNoDelay(true);
            for (byte next : (line + " HTTP/1.1\r\n" + header + "\r\n\r\n").getBytes(US_ASCII)) {
                socket.getOutputStream().write(next);
            }
            String answer = new String(socket.getInputStream().readAllBytes(), US_ASCII);
            if (location == null) {
                assertThat(answer).startsWith("HTTP/1.1 400").contains("Put https:// at the start");
            } else {
                assertThat(answer).startsWith("HTTP/1.1 307").contains("\r\nLocation: " + location + "\r\n");
            }
        }
    }

    @Test
    void socketOpensOnlyFromThePagesOfTheSameSchemeHostAndPort() {
        String own = SERVER.address().toString();
        assertThat(handshake(own)).isEqualTo(101);
        for (String other : List.of(own.replace("https", "http"), "https://127.0.0.1", "https://pliant.test")) {
            assertThat(handshake(other)).as(other).isEqualTo(403);
        }
    }

    @Test
    void guesserIsStoppedWhateverTheyClaimToBeAndCertificateAndCodeSurviveARestart() {
        String link = HOST.post(ROOM + "/links", Map.of()).field("id");
        String path = HOST.post(ROOM + "/links/" + link + "/code", Map.of()).field("path");
        Client guesser = SERVER.stranger();
        for (int guess = 0; guess < 10; guess++) {
            guesser.send(guesser.request("/auth/join/BBBBBBBB").header("X-Forwarded-For", "192.0.2." + guess))
                    .expect(404);
        }
        Answer refusal = guesser.get("/auth" + path).expect(429);
        assertThat(refusal.field("detail")).contains("Wait a minute");
        assertThat(refusal.header("Retry-After")).isEqualTo("60");
        guesser.get("/auth" + Samples.guestLink(HOST, "engine-bay")).expect(200);

        SERVER.restart();
        SERVER.guest(path, "Guest").get(ROOM).expect(200);
    }

    private static List<String> cookiesOfSigningIn(TestServer server) {
        Client browser = server.stranger();
        Answer page = browser.send(browser.request("/sign-in").setHeader("Cookie", "none=none"));
        Answer signIn = browser.post("/auth/sign-in", ADMINISTRATOR);
        return List.of(page.header("Set-Cookie"), signIn.expect(200).header("Set-Cookie"));
    }

    private static int handshake(String origin) {
        try {
            SERVER.http()
                    .newWebSocketBuilder()
                    .header("Cookie", HOST.cookieHeader())
                    .header("Origin", origin)
                    .buildAsync(
                            URI.create("wss://" + SERVER.address().getAuthority() + ROOM + "/socket"),
                            new WebSocket.Listener() {})
                    .join()
                    .abort();
            return 101;
        } catch (CompletionException refused) {
            return ((WebSocketHandshakeException) refused.getCause())
                    .getResponse()
                    .statusCode();
        }
    }
}
