package dev.pliant.lan;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a server appears to other machines: the certificate that it shows, and the addresses that lead to it. */
public final class Lan {
    /** The one port that an HTTPS address need not state. */
    private static final int HTTPS_PORT = 443;

    private static final Pattern LOOPBACK = Pattern.compile("(.*\\.)?localhost|127\\.[\\d.]+|(0:){7}1");

    /** What an address can hold. A certificate's names are anybody's text. */
    private static final Pattern HOST = Pattern.compile("[a-z0-9][a-z0-9.-]*|[0-9a-f:]+");

    private final Identity identity;
    private final Supplier<Machine> machine;
    private final boolean generated;
    private final List<String> notes;

    Lan(Identity identity, Supplier<Machine> machine, boolean generated, List<String> notes) {
        this.identity = identity;
        this.machine = machine;
        this.generated = generated;
        this.notes = List.copyOf(notes);
    }

    /** With the user's own certificate. */
    public static Lan with(Identity own) {
        List<String> notes = new ArrayList<>();
        if (own.names().isEmpty()) {
            notes.add("The certificate has no subject alternative names, so browsers will warn at every address.");
        }
        if (!own.chain().stream().allMatch(issuer -> OwnCertificate.isCurrent(issuer, Instant.now()))) {
            notes.add("The certificate of one of its issuers is out of date, so browsers may warn.");
        }
        return new Lan(own, Machine::here, false, notes);
    }

    /** With the certificate that is kept in that file, which is made or renewed if need be. */
    public static Lan withGenerated(Path file) throws IOException {
        List<String> notes = new ArrayList<>();
        Identity identity = GeneratedCertificate.keptIn(file, Machine.here(), Instant.now(), notes::add);
        return new Lan(identity, Machine::here, true, notes);
    }

    public Identity identity() {
        return identity;
    }

    /** What whoever started the server should know about its certificate, in sentences. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Where other machines reach the server now, the best first; none if this machine is on no network. The names in
     * the user's own certificate lead, since only at those will a browser trust it.
     */
    public List<URI> addresses(int port) {
        Machine now = machine.get();
        Stream<String> certified = generated
                ? Stream.of()
                : Stream.concat(identity.names().stream(), underWildcards(now.name()))
                        .filter(name -> HOST.matcher(name).matches()
                                && !LOOPBACK.matcher(name).matches());
        return Stream.concat(certified, now.reachable().stream())
                .distinct()
                .map(host -> host.contains(":") ? "[" + host + "]" : host)
                .map(host -> URI.create("https://" + host + (port == HTTPS_PORT ? "" : ":" + port)))
                .toList();
    }

    /** Under {@code *.example.org}, a machine called {@code bench} is most likely {@code bench.example.org}. */
    private Stream<String> underWildcards(String hostName) {
        return identity.names().stream()
                .filter(name -> name.startsWith("*."))
                .map(name -> hostName.replaceFirst("\\..*", "") + name.substring(1));
    }
}
