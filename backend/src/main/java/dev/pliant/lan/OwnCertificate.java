package dev.pliant.lan;

import dev.pliant.formats.BadInputException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;

/**
 * Makes an identity of whatever files the user has, in any order and any split between them. It refuses what a
 * browser would, since the browser's own message would say little.
 */
public final class OwnCertificate {
    /** In bits: the least that authorities issue, and that Apple's systems accept. */
    private static final int SHORTEST_RSA = 2048;

    /** P-256 and P-384, the only curves that Chromium takes from a server. */
    private static final Set<Object> CURVES = Set.of(SECObjectIdentifiers.secp256r1, SECObjectIdentifiers.secp384r1);

    /** A certificate, the file that it is in, and its key. */
    private record Match(String file, X509Certificate certificate, PrivateKey key) {}

    private OwnCertificate() {}

    /** Throws {@link BadInputException} unless the files hold a key and a certificate for it that is good now. */
    public static Identity read(List<Path> paths, KeyPassword password, Instant now) {
        List<KeyFile> files = paths.stream()
                .distinct()
                .map(path -> KeyFile.read(path, password))
                .toList();
        Match match = match(files, now);
        checkFit(match, now);
        List<X509Certificate> all =
                files.stream().flatMap(file -> file.certificates.stream()).toList();
        return new Identity(match.key, chainOf(match.certificate, all, now));
    }

    /** The file's key with its certificate, even if that is out of date. */
    static Identity readUnchecked(Path path, Instant now) {
        Match match = match(List.of(KeyFile.read(path, KeyPassword.NONE)), now);
        return new Identity(match.key, List.of(match.certificate));
    }

    static BadInputException unfitKey(String file) {
        return new BadInputException(
                file,
                "browsers do not accept this kind of key; use RSA of " + SHORTEST_RSA
                        + " bits or more, or EC on P-256 or P-384");
    }

    private static Match match(List<KeyFile> files, Instant now) {
        List<KeyFile> withKeys =
                files.stream().filter(file -> !file.keys.isEmpty()).toList();
        List<KeyFile> withCertificates =
                files.stream().filter(file -> !file.certificates.isEmpty()).toList();
        if (withCertificates.isEmpty()) {
            throw new BadInputException(names(files), "no certificate found; name its file with --certificate");
        }
        if (withKeys.isEmpty()) {
            throw new BadInputException(names(files), "no private key found; name its file with --key");
        }
        List<Match> matches = new ArrayList<>();
        for (KeyFile file : withCertificates) {
            for (X509Certificate certificate : file.certificates) {
                withKeys.stream()
                        .flatMap(other -> other.keys.stream())
                        .filter(key -> belongTogether(key, certificate.getPublicKey(), file.name))
                        .forEach(key -> matches.add(new Match(file.name, certificate, key)));
            }
        }
        return matches.stream()
                .max(Comparator.comparing(Match::certificate, preference(now)))
                .orElseThrow(() -> new BadInputException(
                        names(withKeys),
                        "this key does not belong to any certificate in " + names(withCertificates)
                                + "; use the key with which the certificate was requested"));
    }

    /** A file may still hold the certificate that a renewal has replaced. */
    private static Comparator<X509Certificate> preference(Instant now) {
        return Comparator.comparing((X509Certificate certificate) -> isCurrent(certificate, now))
                .thenComparing(X509Certificate::getNotAfter);
    }

    static boolean isCurrent(X509Certificate certificate, Instant now) {
        return !now.isBefore(certificate.getNotBefore().toInstant())
                && !now.isAfter(certificate.getNotAfter().toInstant());
    }

    private static boolean belongTogether(PrivateKey key, PublicKey offered, String file) {
        if (!key.getAlgorithm().equals(offered.getAlgorithm())) {
            return false;
        }
        Signature signature;
        byte[] signed;
        try {
            signature = Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
            signature.initSign(key);
            signed = signature.sign();
        } catch (GeneralSecurityException unknownCurve) {
            throw unfitKey(file);
        }
        try {
            signature.initVerify(offered);
            return signature.verify(signed);
        } catch (GeneralSecurityException anotherSize) {
            return false;
        }
    }

    private static void checkFit(Match match, Instant now) {
        X509Certificate certificate = match.certificate;
        Instant start = certificate.getNotBefore().toInstant();
        Instant end = certificate.getNotAfter().toInstant();
        if (now.isAfter(end)) {
            throw new BadInputException(
                    match.file,
                    "the certificate expired at " + end + "; renew it, or leave --certificate out to have one made");
        }
        if (now.isBefore(start)) {
            throw new BadInputException(
                    match.file, "the certificate is not valid until " + start + "; check this machine's clock");
        }
        if (!isAccepted(certificate.getPublicKey())) {
            throw unfitKey(match.file);
        }
        if (!mayServe(certificate)) {
            throw new BadInputException(
                    match.file, "the certificate is not for servers: its extended key usage lacks serverAuth");
        }
    }

    private static boolean isAccepted(PublicKey key) {
        if (key instanceof RSAPublicKey rsa) {
            return rsa.getModulus().bitLength() >= SHORTEST_RSA;
        }
        return key instanceof ECPublicKey
                && CURVES.contains(SubjectPublicKeyInfo.getInstance(key.getEncoded())
                        .getAlgorithm()
                        .getParameters());
    }

    private static boolean mayServe(X509Certificate certificate) {
        try {
            List<String> purposes = certificate.getExtendedKeyUsage();
            return purposes == null
                    || purposes.contains(KeyPurposeId.id_kp_serverAuth.getId())
                    || purposes.contains(KeyPurposeId.anyExtendedKeyUsage.getId());
        } catch (CertificateParsingException unreadable) {
            return false;
        }
    }

    /** Each certificate followed by its issuer's, as TLS wants them. Strangers are left out. */
    private static List<X509Certificate> chainOf(X509Certificate own, List<X509Certificate> all, Instant now) {
        List<X509Certificate> chain = new ArrayList<>();
        Optional<X509Certificate> next = Optional.of(own);
        while (next.isPresent()) {
            X509Certificate last = next.get();
            chain.add(last);
            next = all.stream()
                    .filter(other -> !chain.contains(other) && !issued(last, last) && issued(other, last))
                    .max(preference(now));
        }
        return chain;
    }

    private static boolean issued(X509Certificate issuer, X509Certificate certificate) {
        if (!issuer.getSubjectX500Principal().equals(certificate.getIssuerX500Principal())) {
            return false;
        }
        try {
            certificate.verify(issuer.getPublicKey());
            return true;
        } catch (GeneralSecurityException namesake) {
            return false;
        }
    }

    private static String names(List<KeyFile> files) {
        return files.stream().map(file -> file.name).collect(Collectors.joining(" and "));
    }
}
