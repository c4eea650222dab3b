package dev.pliant.server;

import dev.pliant.lan.Identity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import javax.net.ssl.SSLContext;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslStoreBundle;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.function.SingletonSupplier;

/** The real server on a scratch data folder and a free port. Tests share one, unless they must restart it. */
public final class TestServer implements AutoCloseable {
    /** Of every account that is made here. */
    public static final String PASSWORD = "a test password";

    private static final SingletonSupplier<TestServer> SHARED = SingletonSupplier.of(() -> {
        TestServer server = new TestServer();
        server.administrator();
        SpringApplication.getShutdownHandlers().add(server::close);
        return server;
    });

    private final Path data;
    private final SingletonSupplier<Client> administrator = SingletonSupplier.of(this::setUp);
    private final BiFunction<Integer, Path, Server> start;
    private final HttpClient http;
    private Server server;

    /** Starts a server of the caller's own, which has no administrator until one is asked for. */
    public TestServer() {
        this(Server::start);
    }

    private TestServer(BiFunction<Integer, Path, Server> start) {
        this.start = start;
        try {
            data = Files.createTempDirectory("pliant test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server = start.apply(0, data);
        HttpClient.Builder client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
        server.lan().ifPresent(lan -> client.sslContext(trusting(lan.identity())));
        http = client.build();
    }

    /** Like a new one, but with HTTPS by that certificate, or by a generated one if it is null. */
    public static TestServer onLan(Identity own) {
        return new TestServer((port, data) -> Server.startOnLan(port, data, own));
    }

    /** Other tests' scenes and people are in it too, so make your own and look only at those. */
    public static TestServer shared() {
        return SHARED.obtain();
    }

    public URI address() {
        return server.address();
    }

    public URI setupLink() {
        return server.setupLink().orElseThrow();
    }

    public URI resetLink(String username) {
        return server.resetLink(username);
    }

    public Path data() {
        return data;
    }

    public <T> T bean(Class<T> type) {
        return server.bean(type);
    }

    /** Stops, and starts again on the same folder and port. */
    public void restart() {
        int port = address().getPort();
        server.close();
        server = start.apply(port, data);
    }

    /** A browser that has never been here. */
    public Client stranger() {
        return new Client(http, this::address);
    }

    /** The first administrator, whose username is {@code admin}. */
    public Client administrator() {
        return administrator.obtain();
    }

    /** Somebody new, signed in, with the role {@code trainee}, {@code instructor} or {@code administrator}. */
    public Client person(String role, String name) {
        String invitation = administrator()
                .post("/api/v1/people", Map.of("username", UUID.randomUUID().toString(), "name", name, "role", role))
                .expect(201)
                .field("path");
        Client person = stranger();
        person.post("/auth" + invitation, Map.of("password", PASSWORD)).expect(200);
        return person;
    }

    /** Somebody who has followed the guest link {@code /join/...}. */
    public Client guest(String path, String name) {
        Client guest = stranger();
        guest.post("/auth" + path, Map.of("name", name)).expect(204);
        return guest;
    }

    @Override
    public void close() {
        server.close();
        FileSystemUtils.deleteRecursively(data.toFile());
    }

    HttpClient http() {
        return http;
    }

    private static SSLContext trusting(Identity identity) {
        return SslBundle.of(SslStoreBundle.of(null, null, identity.keyStore("test")))
                .createSslContext();
    }

    private Client setUp() {
        Client client = stranger();
        client.post(
                        "/auth" + setupLink().getPath(),
                        Map.of("username", "admin", "name", "Administrator", "password", PASSWORD))
                .expect(200);
        return client;
    }
}
