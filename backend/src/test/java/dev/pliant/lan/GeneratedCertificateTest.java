package dev.pliant.lan;

import static dev.pliant.lan.MachineTest.machine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedCertificateTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final Machine OFFICE = machine("bench", "eth0 192.168.1.20");
    private static final Machine WORKSHOP = machine("bench", "wlan0 2001:db8::5");

    private final List<String> news = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void meetsWhatBrowsersDemand() throws IOException, GeneralSecurityException {
        Identity identity = keep(OFFICE, NOW);
        X509Certificate certificate = identity.certificate();
        Instant start = certificate.getNotBefore().toInstant();

        assertThat(certificate.getSubjectAlternativeNames())
                .containsExactlyInAnyOrder(
                        List.of(2, "localhost"),
                        List.of(2, "bench"),
                        List.of(2, "bench.local"),
                        List.of(7, "127.0.0.1"),
                        List.of(7, "0:0:0:0:0:0:0:1"),
                        List.of(7, "192.168.1.20"));
        assertThat(certificate.getExtendedKeyUsage()).containsExactly("1.3.6.1.5.5.7.3.1");
        assertThat(certificate.getBasicConstraints()).as("no authority").isEqualTo(-1);
        assertThat(start).isBefore(NOW.minus(Duration.ofDays(1)));
        assertThat(Duration.between(start, certificate.getNotAfter().toInstant()))
                .isBetween(Duration.ofDays(365), Duration.ofDays(825));
        certificate.verify(certificate.getPublicKey());
        assertThat(OwnCertificate.read(List.of(file()), KeyPassword.NONE, NOW).fingerprint())
                .isEqualTo(identity.fingerprint());
    }

    @Test
    void onlyItsOwnerCanReadTheKeyEvenAfterACarelessCopy() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX permissions");
        keep(OFFICE, NOW);
        assertThat(Files.getPosixFilePermissions(file())).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-r--r--"));
        keep(OFFICE, NOW);
        assertThat(Files.getPosixFilePermissions(file())).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(folder.toFile().list()).containsExactly("certificate.pem");
    }

    @Test
    void isKeptWhileItServesAndThenRenewedWithTheSameKey() throws IOException {
        Identity first = keep(OFFICE, NOW);
        assertThat(keep(OFFICE, NOW.plus(Duration.ofDays(600))).fingerprint()).isEqualTo(first.fingerprint());
        assertThat(news).isEmpty();

        for (int days : new int[] {780, 3000, 0}) {
            Instant then = NOW.plus(Duration.ofDays(days));
            Identity renewed = keep(OFFICE, then);
            assertThat(OwnCertificate.isCurrent(renewed.certificate(), then)).isTrue();
            assertThat(renewed.certificate().getSerialNumber())
                    .isNotEqualTo(first.certificate().getSerialNumber());
            assertThat(renewed.keyPin()).isEqualTo(first.keyPin());
        }
        assertThat(news).hasSize(3).first().asString().contains("expired or soon would");
    }

    @Test
    void newAddressRenewsItOnceAndTheOldNetworkStillCounts() throws IOException {
        keep(OFFICE, NOW);
        Identity second = keep(WORKSHOP, NOW);
        assertThat(second.names()).contains("192.168.1.20", "2001:db8:0:0:0:0:0:5");
        assertThat(keep(OFFICE, NOW).fingerprint()).isEqualTo(second.fingerprint());
        assertThat(keep(WORKSHOP, NOW).fingerprint()).isEqualTo(second.fingerprint());
        assertThat(news).singleElement().asString().contains("did not name 2001:db8");
    }

    @Test
    void damagedFileIsReplacedAndThatIsSaid() throws IOException {
        Identity first = keep(OFFICE, NOW);
        Files.writeString(file(), Files.readString(file()).substring(0, 200));
        assertThat(keep(OFFICE, NOW).keyPin()).isNotEqualTo(first.keyPin());
        assertThat(news).singleElement().asString().contains("was damaged");
    }

    private Identity keep(Machine machine, Instant now) throws IOException {
        return GeneratedCertificate.keptIn(file(), machine, now, news::add);
    }

    private Path file() {
        return folder.resolve("certificate.pem");
    }
}
