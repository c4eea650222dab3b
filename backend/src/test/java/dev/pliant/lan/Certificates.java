package dev.pliant.lan;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** The files that {@code certificates/make.sh} writes. The servers' are issued by "middle", and that by "root". */
public final class Certificates {
    static final String PASSWORD = "pässwörd €";

    private Certificates() {}

    public static Path file(String name) {
        try {
            return Path.of(Certificates.class.getResource("/certificates").toURI())
                    .resolve(name);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For pliant.test, second.test, *.lab.test and loopback. */
    public static Identity own() {
        return OwnCertificate.read(List.of(file("ec-open.p12")), KeyPassword.NONE, Instant.now());
    }
}
