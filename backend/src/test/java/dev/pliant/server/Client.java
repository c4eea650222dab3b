package dev.pliant.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Talks to the server as one browser's pages do: it keeps cookies, and sends the CSRF token back. */
public final class Client {
    private final HttpClient http;
    private final Supplier<URI> server;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    /** What the server answered. */
    public record Answer(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(bytes());
        }

        /** A top-level value of the JSON, as text. */
        public String field(String key) {
            return json().required(key).asString();
        }

        /** Empty if there is none. */
        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** Fails the test, showing the body, unless the status is this. */
        public Answer expect(int status) {
            assertThat(status()).as(() -> response.request() + ": " + text()).isEqualTo(status);
            return this;
        }
    }

    Client(HttpClient http, Supplier<URI> server) {
        this.http = http;
        this.server = server;
        cookies.put("XSRF-TOKEN", UUID.randomUUID().toString());
    }

    public Answer get(String path) {
        return send(request(path));
    }

    public Answer post(String path, Object json) {
        return send("POST", path, json);
    }

    public Answer delete(String path) {
        return send(request(path).DELETE());
    }

    public Answer send(String method, String path, Object json) {
        return send(method, path, "application/json", JsonMapper.shared().writeValueAsBytes(json));
    }

    public Answer send(String method, String path, String contentType, byte[] body) {
        return send(request(path).header("Content-Type", contentType).method(method, BodyPublishers.ofByteArray(body)));
    }

    /** Posts files by name; each is text or bytes. */
    public Answer upload(String path, Map<String, ?> files) {
        String boundary = UUID.randomUUID().toString();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        files.forEach((name, content) -> {
            String quoted = name.replace("\\", "\\\\").replace("\"", "\\\"");
            body.writeBytes(("--" + boundary + "\r\nContent-Disposition: form-data; name=\"files\"; filename=\""
                            + quoted + "\"\r\n\r\n")
                    .getBytes(UTF_8));
            body.writeBytes(
                    content instanceof byte[] bytes ? bytes : content.toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return send("POST", path, "multipart/form-data; boundary=" + boundary, body.toByteArray());
    }

    /** Uploads a scene file that needs no meshes, and returns the scene's id. */
    public String uploadScene(String yaml) {
        return upload("/api/v1/scenes", Map.of("scene.yaml", yaml)).expect(201).field("id");
    }

    /** The id of the account or guest behind this client. */
    public String id() {
        return get("/api/v1/me").expect(200).field("id");
    }

    /** A request with this client's cookies and CSRF token, to finish and {@linkplain #send send}. */
    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(server.get().resolve(path))
                .header("Cookie", cookieHeader())
                .header("X-XSRF-TOKEN", cookies.get("XSRF-TOKEN"));
    }

    public Answer send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            for (String cookie : response.headers().allValues("Set-Cookie")) {
                String[] pair = cookie.split(";", 2)[0].split("=", 2);
                cookies.put(pair[0], pair[1]);
            }
            return new Answer(response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The value of a {@code Cookie} header, as for a WebSocket handshake. */
    public String cookieHeader() {
        return cookies.entrySet().stream()
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }

    Map<String, String> cookies() {
        return cookies;
    }
}
