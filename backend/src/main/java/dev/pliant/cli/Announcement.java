package dev.pliant.cli;

import dev.pliant.lan.Identity;
import dev.pliant.lan.Lan;
import dev.pliant.lan.QrCode;
import dev.pliant.server.Server;
import java.io.PrintWriter;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Ansi;

/** What {@code serve} prints once the server answers. The link to open comes last, where the eye is. */
final class Announcement {
    private static final String INDENT = "    ";

    /** White on black whatever the terminal's theme, and back. */
    private static final String FIXED_COLOURS = "\u001b[97;40m";

    private static final String USUAL_COLOURS = "\u001b[0m";

    private final Server server;
    private final PrintWriter out;
    private final List<URI> lanAddresses;

    Announcement(Server server, PrintWriter out) {
        this.server = server;
        this.out = out;
        lanAddresses = server.lan()
                .map(lan -> lan.addresses(server.address().getPort()))
                .orElse(List.of());
    }

    /** The link to reset a password, if there is one, takes the place of the usual one. */
    void print(@Nullable URI resetLink) {
        server.lan().ifPresent(this::describe);
        Optional<URI> setupLink = server.setupLink();
        if (resetLink != null) {
            offer("Open this one-time link to choose a new password:", resetLink.getPath());
        } else if (setupLink.isPresent()) {
            offer(
                    "Open this one-time link to create the administrator:",
                    setupLink.get().getPath());
        } else {
            offer("Open:", "/");
        }
        out.println("Press Ctrl+C to stop.");
        out.flush();
    }

    private void offer(String invitation, String path) {
        out.println("Pliant is running. " + invitation);
        out.println();
        out.println(INDENT + server.address().resolve(path));
        if (!lanAddresses.isEmpty()) {
            out.println(INDENT + lanAddresses.get(0).resolve(path) + "  (from another machine)");
        }
        out.println();
    }

    private void describe(Lan lan) {
        if (lanAddresses.isEmpty()) {
            out.println("This machine is on no network yet. Once it is, a room's Share dialog shows its address.");
        } else {
            out.println("Guests and headsets join here, with a code from a room's Share dialog:");
            out.println();
            lanAddresses.forEach(address -> out.println(INDENT + address.resolve("/join")));
            out.println();
            draw(new QrCode(lanAddresses.get(0).resolve("/join")));
        }
        out.println();
        describe(lan.identity());
        lan.notes().forEach(out::println);
        out.println();
    }

    private void describe(Identity identity) {
        if (identity.isSelfSigned()) {
            out.println(
                    "The certificate is self-signed, so each browser first warns \"Your connection is not private\"");
            out.println(
                    "or of a \"security risk\". Choose Advanced, then Proceed or Accept. To be sure that it is this");
            out.println("server, view the certificate there and compare its SHA-256 fingerprint:");
        } else {
            out.println("Browsers that trust the certificate's issuer will not warn at the addresses that it names.");
            out.println("Others say \"Your connection is not private\": choose Advanced, then Proceed.");
        }
        out.println();
        out.println(INDENT + "Fingerprint  " + identity.fingerprint());
        out.println(INDENT + "Public key   " + identity.keyPin());
        out.println(INDENT + "Valid until  "
                + LocalDate.ofInstant(identity.certificate().getNotAfter().toInstant(), ZoneOffset.UTC));
    }

    private void draw(QrCode code) {
        boolean coloured = Ansi.AUTO.enabled();
        code.lines().forEach(line -> out.println(INDENT + (coloured ? FIXED_COLOURS + line + USUAL_COLOURS : line)));
    }
}
