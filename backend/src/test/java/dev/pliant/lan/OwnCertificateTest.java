package dev.pliant.lan;

import static dev.pliant.lan.Certificates.file;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pliant.formats.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnCertificateTest {
    private static final Instant NOW = Instant.parse("2040-01-01T00:00:00Z");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    rsa.crt rsa.key                           | rsa
                    rsa.crt rsa-pkcs1.key                     | rsa
                    rsa.crt rsa-pkcs1-encrypted.key           | rsa
                    ec.crt ec-sec1.key                        | ec
                    ec.crt ec-encrypted.key                   | ec
                    ec.der ec-key.der                         | ec
                    ec.p12                                    | ec middle
                    ec-legacy.p12                             | ec middle
                    ec-open.p12 root.crt                      | ec middle root
                    ec.key root.crt rsa.crt middle.crt ec.crt | ec middle root
                    """)
    void everyUsualFormGivesTheChainInOrder(String files, String chain) throws IOException {
        assertThat(subjects(read(files, password(Certificates.PASSWORD + "\n"))))
                .isEqualTo(chain);
    }

    @Test
    void combinedFileIsReadHoweverItWasSavedOrPasted() throws IOException {
        String text = "";
        for (String part : List.of("root.crt", "rsa-pkcs1-encrypted.key", "rsa.crt", "middle.crt", "rsa.crt")) {
            text += Files.readString(file(part)).replace("\r\n", "\n");
        }
        List<byte[]> saved = List.of(
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8),
                text.getBytes(UTF_16),
                ("\uFEFF" + text).getBytes(UTF_16LE),
                text.replace("-----\n-----", "----------").strip().getBytes(UTF_8),
                text.replace("\n", " ").getBytes(UTF_8),
                ("Grüße, here it is:\n\n" + text.replace("\n", " \n\u00A0\u00A0\t") + "Bye").getBytes(UTF_8));
        for (byte[] bytes : saved) {
            Path combined = Files.write(scratch.resolve("combined.txt"), bytes);
            assertThat(subjects(OwnCertificate.read(List.of(combined), password(Certificates.PASSWORD), NOW)))
                    .isEqualTo("rsa middle root");
        }
    }

    @Test
    void passwordFileIsReadAsWindowsWritesIt() throws IOException {
        Path file = Files.writeString(
                scratch.resolve("password"), "\uFEFF" + Certificates.PASSWORD + " \r\n\r\n", UTF_16LE);
        assertThat(subjects(read("ec.p12", KeyPassword.inFile(file)))).isEqualTo("ec middle");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ec.crt                          | ec.crt: no private key found
                    ec.key                          | ec.key: no certificate found
                    ec.crt rsa.key                  | rsa.key: this key does not belong to any certificate
                    middle.crt ec.key               | ec.key: this key does not belong to any certificate
                    ec.p12                          | ec.p12: the password is wrong
                    ec-legacy.p12                   | ec-legacy.p12: the password is wrong
                    ec.crt ec-encrypted.key         | ec-encrypted.key: the password is wrong
                    rsa.crt rsa-pkcs1-encrypted.key | rsa-pkcs1-encrypted.key: the password is wrong
                    expired.p12                     | expired.p12: the certificate expired at 2020-06-1
                    p521.pem                        | p521.pem: browsers do not accept this kind of key
                    ed25519.pem                     | ed25519.pem: browsers do not accept this kind of key
                    client.pem                      | client.pem: the certificate is not for servers
                    make.sh                         | make.sh: expected a certificate or a key
                    missing.pem                     | missing.pem: no such file
                    .                               | is a folder
                    """)
    void whatCannotServeIsRefusedWithItsCause(String files, String message) throws IOException {
        KeyPassword password = password("password");
        assertRefused(() -> read(files, password), message);
    }

    @Test
    void encryptedKeyWithoutAPasswordNamesTheOption() {
        assertRefused(() -> read("ec.p12", KeyPassword.NONE), "--key-password-file");
    }

    @Test
    void emptyPasswordFileServesOnlyAKeyThatNeedsNone() throws IOException {
        KeyPassword empty = password("\n");
        assertThat(subjects(read("ec-open.p12", empty))).isEqualTo("ec middle");
        assertRefused(() -> read("ec.p12", empty), "password: is empty, but");
    }

    @Test
    void certificateFromTheFutureBlamesTheClock() {
        assertRefused(
                () -> OwnCertificate.read(List.of(file("ec-open.p12")), KeyPassword.NONE, Instant.EPOCH),
                "check this machine's clock");
    }

    @Test
    void fileThatIsCutShortAnywhereIsRefused() throws IOException {
        for (String name : List.of("ec.crt", "ec.der", "ec-open.p12")) {
            byte[] whole = Files.readAllBytes(file(name));
            for (int length = 0; length < whole.length - 2; length += 23) {
                Path cut = Files.write(scratch.resolve("cut"), Arrays.copyOf(whole, length));
                assertRefused(() -> OwnCertificate.read(List.of(cut, file("ec.key")), KeyPassword.NONE, NOW), "cut");
            }
        }
    }

    @Test
    void damagedBlockIsNamedByItsLine() throws IOException {
        List<String> key = Files.readAllLines(file("ec.key"));
        List<String> certificate = Files.readAllLines(file("ec.crt"));
        certificate.remove(3);
        Path damaged = Files.write(
                scratch.resolve("damaged.pem"),
                Stream.concat(key.stream(), certificate.stream()).toList());
        assertRefused(
                () -> OwnCertificate.read(List.of(damaged), KeyPassword.NONE, NOW),
                "damaged.pem:" + (key.size() + 1) + ": the CERTIFICATE that begins here");
    }

    private KeyPassword password(String text) throws IOException {
        return KeyPassword.inFile(Files.writeString(scratch.resolve("password"), text));
    }

    private static Identity read(String files, KeyPassword password) {
        return OwnCertificate.read(
                Stream.of(files.split(" ", -1)).map(Certificates::file).toList(), password, NOW);
    }

    private static String subjects(Identity identity) {
        return String.join(
                " ",
                identity.chain().stream()
                        .map(one -> one.getSubjectX500Principal().getName().replace("CN=", ""))
                        .toList());
    }

    private static void assertRefused(ThrowingCallable reading, String message) {
        assertThatThrownBy(reading).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    }
}
