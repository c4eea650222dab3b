package dev.pliant.server;

import dev.pliant.account.Recovery;
import dev.pliant.account.Setup;
import dev.pliant.lan.Identity;
import dev.pliant.lan.Lan;
import dev.pliant.library.Upload;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;

/** A running Pliant server, listening on loopback, or on every network with HTTPS. */
public final class Server implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    /** Java takes this for those of IPv6 as well. */
    private static final String EVERY_ADDRESS = "0.0.0.0";

    private final ConfigurableApplicationContext context;
    private final DataFolder data;

    private Server(ConfigurableApplicationContext context, DataFolder data) {
        this.context = context;
        this.data = data;
    }

    /**
     * Starts a server for this machine only, and returns once it answers.
     *
     * @param port 0 for any free one
     * @throws CannotStartException if the port or the folder cannot be had
     */
    public static Server start(int port, Path dataFolder) {
        checkPort(LOOPBACK, port);
        return run(port, dataFolder, data -> Optional.empty());
    }

    /**
     * Like {@link #start}, but for every machine that can reach this one.
     *
     * @param own null for a generated certificate, which is kept in the data folder
     */
    public static Server startOnLan(int port, Path dataFolder, @Nullable Identity own) {
        // Some systems let one program have loopback and another all the rest.
        checkPort(LOOPBACK, port);
        checkPort(EVERY_ADDRESS, port);
        return run(
                port,
                dataFolder,
                data -> Optional.of(own == null ? data.lanWithGeneratedCertificate() : Lan.with(own)));
    }

    private static Server run(int port, Path dataFolder, Function<DataFolder, Optional<Lan>> reach) {
        DataFolder data = DataFolder.claim(dataFolder);
        try {
            Optional<Lan> lan = reach.apply(data);
            SpringApplication application = new SpringApplication(Application.class);
            lan.map(Https::new).ifPresent(application::addInitializers);
            return new Server(application.run(settings(port, data, lan.isPresent())), data);
        } catch (RuntimeException e) {
            data.close();
            throw explained(e, port, data);
        }
    }

    /** For this machine, such as {@code http://127.0.0.1:8080}. */
    public URI address() {
        return URI.create((lan().isPresent() ? "https://" : "http://") + LOOPBACK + ":"
                + context.getEnvironment().getProperty("local.server.port"));
    }

    /** Empty if the server is for this machine only. */
    public Optional<Lan> lan() {
        return context.getBeanProvider(Lan.class).stream().findFirst();
    }

    /** The one-time link that creates the administrator, for as long as there is none. */
    public Optional<URI> setupLink() {
        return bean(Setup.class).path().map(address()::resolve);
    }

    /**
     * A new one-time link with which that person chooses a password.
     *
     * @throws CannotStartException if nobody has that username
     */
    public URI resetLink(String username) {
        Recovery recovery = bean(Recovery.class);
        return recovery.resetPath(username).map(address()::resolve).orElseThrow(() -> {
            List<String> known = recovery.administrators();
            return new CannotStartException("Nobody has the username \"" + username + "\". "
                    + (known.isEmpty()
                            ? "This data folder has no accounts yet: check --data."
                            : "The administrators are: " + String.join(", ", known) + "."));
        });
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
        data.close();
    }

    /** As arguments, so that no environment variable or stray file in the working folder can overrule them. */
    private static String[] settings(int port, DataFolder data, boolean onLan) {
        List<String> settings = new ArrayList<>(List.of(
                "--spring.config.location=classpath:/application.properties",
                "--server.address=" + (onLan ? EVERY_ADDRESS : LOOPBACK),
                "--server.port=" + port,
                "--spring.datasource.url=jdbc:sqlite:" + data.database().toUri(),
                "--spring.servlet.multipart.max-request-size=" + Upload.MOST_BYTES,
                // Leaves room for the fields, and for a clear refusal of a few files too many.
                "--server.tomcat.max-part-count=" + 2 * Upload.MOST_FILES));
        if (onLan) {
            settings.addAll(Https.SETTINGS);
        }
        return settings.toArray(String[]::new);
    }

    /** Fails at once, rather than after Spring has started all else. */
    private static void checkPort(String address, int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(address)[0], port));
        } catch (IOException | IllegalArgumentException e) {
            throw portRefused(port, e);
        }
    }

    private static CannotStartException portRefused(int port, Throwable cause) {
        return new CannotStartException(
                "Cannot listen on port " + port + ": " + cause.getMessage() + ". Choose another with --port.", cause);
    }

    private static RuntimeException explained(RuntimeException failure, int port, DataFolder data) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PortInUseException) {
                return portRefused(port, cause);
            }
            if (cause instanceof SQLException) {
                return new CannotStartException(
                        "Cannot use the database " + data.database() + ": " + cause.getMessage(), failure);
            }
            if (cause instanceof FlywayValidateException) {
                return new CannotStartException(
                        "The database " + data.database() + " was written by another release of Pliant, most likely"
                                + " a newer one. Use that release, or choose another folder with --data.",
                        failure);
            }
        }
        return failure;
    }
}
