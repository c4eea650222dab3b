package dev.pliant.lan;

import dev.pliant.formats.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.pkcs.EncryptedPrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.Pfx;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.RSAPrivateKey;
import org.bouncycastle.asn1.sec.ECPrivateKey;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.Certificate;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;

/** Tells what a binary file of certificates or keys holds. Nothing in it says, so each form is tried in turn. */
final class Der {
    private static final List<Form> FORMS = List.of(
            der -> new X509CertificateHolder(Certificate.getInstance(der)),
            PrivateKeyInfo::getInstance,
            der -> new PrivateKeyInfo(
                    new AlgorithmIdentifier(PKCSObjectIdentifiers.rsaEncryption), RSAPrivateKey.getInstance(der)),
            der -> new PKCS8EncryptedPrivateKeyInfo(EncryptedPrivateKeyInfo.getInstance(der)),
            ContentInfo::getInstance,
            Pfx::getInstance,
            Der::ellipticKey);

    /** Reads one structure, and throws if this is another. */
    private interface Form {
        Object read(ASN1Primitive der) throws IOException;
    }

    private Der() {}

    /** The content as one of Bouncy Castle's objects. */
    static Object read(String file, byte[] bytes) {
        if (bytes.length == 0) {
            throw new BadInputException(file, "the file is empty");
        }
        return FORMS.stream()
                .flatMap(form -> attempt(form, bytes).stream())
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file,
                        "expected a certificate or a key, as PEM text (-----BEGIN ...) or PKCS#12 (.p12, .pfx);"
                                + " this is something else, or is cut short"));
    }

    private static Optional<Object> attempt(Form form, byte[] bytes) {
        try {
            return Optional.of(form.read(ASN1Primitive.fromByteArray(bytes)));
        } catch (IOException | RuntimeException anotherForm) {
            return Optional.empty();
        }
    }

    private static PrivateKeyInfo ellipticKey(ASN1Primitive der) throws IOException {
        ECPrivateKey key = ECPrivateKey.getInstance(der);
        ASN1Primitive curve = key.getParametersObject().toASN1Primitive();
        return new PrivateKeyInfo(new AlgorithmIdentifier(X9ObjectIdentifiers.id_ecPublicKey, curve), key);
    }
}
