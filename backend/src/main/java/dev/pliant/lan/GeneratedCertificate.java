package dev.pliant.lan;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pliant.formats.BadInputException;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;

/**
 * The self-signed certificate of a server whose user has none. Each new one makes every browser warn again, so it is
 * kept for as long as it serves. A renewal keeps the key, for those who have pinned it, and the earlier names, for a
 * laptop that goes back and forth between networks.
 */
final class GeneratedCertificate {
    /** Apple's systems refuse a certificate that lasts over 825 days, even if told to trust it. */
    private static final Duration LIFE = Duration.ofDays(800);

    /** It is renewed only at a start, so it must then have enough left for a long run. */
    private static final Duration LEAST_LEFT = Duration.ofDays(90);

    /** A headset's clock may be behind, or in the wrong zone. */
    private static final Duration BACKDATING = Duration.ofDays(2);

    /** Names beyond today's: those of a few networks, without growing for ever. */
    private static final int EARLIER_NAMES = 16;

    /** Random, since Firefox refuses two certificates with the same issuer and number. RFC 5280 allows 159. */
    private static final int SERIAL_BITS = 127;

    private GeneratedCertificate() {}

    /**
     * The one in the file, made or renewed if need be. Key and certificate share the file, so that no crash parts them.
     *
     * @param news is told why an earlier one was replaced
     */
    static Identity keptIn(Path file, Machine machine, Instant now, Consumer<String> news) throws IOException {
        Optional<Identity> kept = read(file, now, news);
        Optional<String> fault = kept.flatMap(identity -> faultOf(identity, machine, now));
        if (kept.isPresent() && fault.isEmpty()) {
            restrictToOwner(file);
            return kept.get();
        }
        fault.ifPresent(reason -> news.accept("The certificate has been renewed, as the old one " + reason + "."));
        Stream<String> earlier = kept.stream()
                .flatMap(identity -> identity.names().stream())
                .filter(name -> !machine.names().contains(name))
                .limit(EARLIER_NAMES);
        KeyPair keys = kept.map(old -> new KeyPair(old.certificate().getPublicKey(), old.key()))
                .orElseGet(GeneratedCertificate::newKeys);
        Identity made =
                sign(keys, Stream.concat(machine.names().stream(), earlier).toList(), now);
        write(made, file);
        return made;
    }

    private static Optional<Identity> read(Path file, Instant now, Consumer<String> news) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        // Somebody else's file is not a damaged one.
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        try {
            return Optional.of(OwnCertificate.readUnchecked(file, now));
        } catch (BadInputException damaged) {
            news.accept("The certificate and its key are new, as " + file + " was damaged.");
            return Optional.empty();
        }
    }

    private static Optional<String> faultOf(Identity identity, Machine machine, Instant now) {
        if (now.plus(LEAST_LEFT).isAfter(identity.certificate().getNotAfter().toInstant())) {
            return Optional.of("had expired or soon would");
        }
        if (!OwnCertificate.isCurrent(identity.certificate(), now)) {
            return Optional.of("was dated in the future");
        }
        return machine.names().stream()
                .filter(name -> !identity.names().contains(name))
                .findFirst()
                .map(name -> "did not name " + name);
    }

    private static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has P-256", e);
        }
    }

    /** It is no authority: Firefox would refuse that, and trusting it would let its key vouch for any site. */
    private static Identity sign(KeyPair keys, List<String> names, Instant now) throws IOException {
        X500Name subject = new X500Name("CN=Pliant");
        GeneralName[] alternatives = names.stream()
                .map(name ->
                        new GeneralName(IPAddress.isValid(name) ? GeneralName.iPAddress : GeneralName.dNSName, name))
                .toArray(GeneralName[]::new);
        String algorithm = keys.getPrivate().getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA";
        try {
            X509CertificateHolder signed = new JcaX509v3CertificateBuilder(
                            subject,
                            new BigInteger(SERIAL_BITS, new SecureRandom()).add(BigInteger.ONE),
                            Date.from(now.minus(BACKDATING)),
                            Date.from(now.plus(LIFE)),
                            subject,
                            keys.getPublic())
                    .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                    .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                    .addExtension(
                            Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
                    .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(alternatives))
                    .build(new JcaContentSignerBuilder(algorithm).build(keys.getPrivate()));
            return new Identity(keys.getPrivate(), List.of(new JcaX509CertificateConverter().getCertificate(signed)));
        } catch (GeneralSecurityException | OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void write(Identity identity, Path file) throws IOException {
        StringWriter text = new StringWriter();
        try (JcaPEMWriter pem = new JcaPEMWriter(text)) {
            pem.writeObject(identity.certificate());
            pem.writeObject(new JcaPKCS8Generator(identity.key(), null));
        }
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "certificate", ".new");
        try {
            restrictToOwner(draft);
            Files.writeString(draft, text.toString(), US_ASCII, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void restrictToOwner(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        AclFileAttributeView windows = Files.getFileAttributeView(file, AclFileAttributeView.class);
        if (posix != null) {
            posix.setPermissions(PosixFilePermissions.fromString("rw-------"));
        } else if (windows != null) {
            windows.setAcl(List.of(AclEntry.newBuilder()
                    .setType(AclEntryType.ALLOW)
                    .setPrincipal(windows.getOwner())
                    .setPermissions(AclEntryPermission.values())
                    .build()));
        }
    }
}
