package dev.pliant.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pliant.server.Server;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** The real server on a throwaway data folder, used over HTTP as its administrator would. */
final class ScratchServer implements AutoCloseable {
    /** Clear of the port that a server in everyday use has. */
    private static final int PORT = 8280;

    private final Path data = Files.createTempDirectory("pliant-benchmark");
    private final Server server = Server.start(PORT, data);
    private final CookieManager cookies = new CookieManager();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .build();

    /** Creates the administrator. */
    ScratchServer() throws IOException, InterruptedException {
        String setup = "/auth" + server.setupLink().orElseThrow().getPath();
        http.send(
                HttpRequest.newBuilder(server.address().resolve(setup)).build(), HttpResponse.BodyHandlers.ofString());
        postJson(
                setup,
                Map.of(
                        "username",
                        "admin",
                        "name",
                        "Benchmark",
                        "password",
                        UUID.randomUUID().toString()));
    }

    URI address() {
        return server.address();
    }

    /** Those that sign the administrator in. */
    List<HttpCookie> cookies() {
        return cookies.getCookieStore().getCookies();
    }

    /** Uploads a scene, and returns the id of its room. */
    String openRoom(Map<String, byte[]> files) throws IOException, InterruptedException {
        return postJson("/api/v1/rooms", Map.of("sceneId", upload(files)));
    }

    /** Uploads a scene, and opens a socket to its room. */
    WebSocket join(Map<String, byte[]> files, WebSocket.Listener listener) throws IOException, InterruptedException {
        String room = openRoom(files);
        URI socket = URI.create("ws://" + server.address().getAuthority() + "/api/v1/rooms/" + room + "/socket");
        return http.newWebSocketBuilder().buildAsync(socket, listener).join();
    }

    @Override
    public void close() throws IOException {
        server.close();
        FileSystemUtils.deleteRecursively(data);
    }

    private String upload(Map<String, byte[]> files) throws IOException, InterruptedException {
        String boundary = UUID.randomUUID().toString();
        ByteArrayOutputStream form = new ByteArrayOutputStream();
        files.forEach((name, content) -> {
            String disposition = "Content-Disposition: form-data; name=files; filename=" + name;
            form.writeBytes(("\r\n--" + boundary + "\r\n" + disposition + "\r\n\r\n").getBytes(UTF_8));
            form.writeBytes(content);
        });
        form.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return post("/api/v1/scenes", "multipart/form-data; boundary=" + boundary, form.toByteArray());
    }

    private String postJson(String path, Map<String, String> body) throws IOException, InterruptedException {
        return post(path, "application/json", JsonMapper.shared().writeValueAsBytes(body));
    }

    /** Returns the id of what the request made. */
    private String post(String path, String type, byte[] body) throws IOException, InterruptedException {
        String token = cookies().stream()
                .filter(cookie -> cookie.getName().equals("XSRF-TOKEN"))
                .map(HttpCookie::getValue)
                .findFirst()
                .orElseThrow();
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve(path))
                .headers("Content-Type", type, "X-XSRF-TOKEN", token)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        HttpResponse<String> answer = http.send(request, HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= 300) {
            throw new IOException(path + " answered " + answer.body());
        }
        return JsonMapper.shared().readTree(answer.body()).required("id").asString();
    }
}
