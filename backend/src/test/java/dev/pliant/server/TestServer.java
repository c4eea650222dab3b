package dev.pliant.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.springframework.boot.SpringApplication;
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
    private Server server;

    /** Starts a server of the caller's own, which has no administrator until one is asked for. */
    public TestServer() {
        try {
            data = Files.createTempDirectory("pliant test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server = Server.start(0, data);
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
        server = Server.start(port, data);
    }

    /** A browser that has never been here. */
    public Client stranger() {
        return new Client(this::address);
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

    private Client setUp() {
        Client client = stranger();
        client.post(
                        "/auth" + setupLink().getPath(),
                        Map.of("username", "admin", "name", "Administrator", "password", PASSWORD))
                .expect(200);
        return client;
    }
}
