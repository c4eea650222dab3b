package dev.pliant.lan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pliant.formats.BadInputException;
import dev.pliant.formats.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.Pfx;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.PEMEncryptedKeyPair;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.X509TrustedCertificateBlock;
import org.bouncycastle.openssl.bc.BcPEMDecryptorProvider;
import org.bouncycastle.pkcs.PKCS8EncryptedPrivateKeyInfo;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEInputDecryptorProviderBuilder;

/** The certificates and private keys in one file: PEM, PKCS#12 or bare DER, told by its content and not its name. */
final class KeyFile {
    /** In bytes. A bundle of every public authority's certificate has a quarter of this. */
    private static final int LARGEST = 1 << 20;

    final String name;
    final List<X509Certificate> certificates = new ArrayList<>();
    final List<PrivateKey> keys = new ArrayList<>();

    private final KeyPassword password;

    private KeyFile(String name, KeyPassword password) {
        this.name = name;
        this.password = password;
    }

    /** Throws {@link BadInputException} if the file cannot be read or unlocked, or holds neither. */
    static KeyFile read(Path path, KeyPassword password) {
        KeyFile file = new KeyFile(path.toString(), password);
        byte[] bytes = bytesOf(path);
        String text = Text.decode(bytes);
        try {
            for (Object item : Pem.isIn(text) ? Pem.read(file.name, text) : List.of(Der.read(file.name, bytes))) {
                file.add(item);
            }
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(file.name, "a certificate or key in it cannot be used: " + e.getMessage());
        }
        return file;
    }

    /** Reads a pipe as well as a file, so that a secret need not lie on the disk. */
    static byte[] bytesOf(Path path) {
        try (InputStream content = Files.newInputStream(path)) {
            byte[] bytes = content.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new BadInputException(path.toString(), "too large for a certificate, a key or a password");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException(path.toString(), "no such file");
        } catch (AccessDeniedException e) {
            throw new BadInputException(path.toString(), "cannot be read: permission denied");
        } catch (IOException e) {
            throw new BadInputException(
                    path.toString(),
                    Files.isDirectory(path) ? "is a folder; name a file in it" : "cannot be read: " + e.getMessage());
        }
    }

    private void add(Object item) throws GeneralSecurityException, IOException {
        if (item instanceof X509CertificateHolder certificate) {
            addCertificates(certificate.getEncoded());
        } else if (item instanceof X509TrustedCertificateBlock trusted) {
            add(trusted.getCertificateHolder());
        } else if (item instanceof ContentInfo bundle) {
            addCertificates(bundle.getEncoded());
        } else if (item instanceof PrivateKeyInfo key) {
            addKey(key);
        } else if (item instanceof PEMKeyPair pair) {
            addKey(pair.getPrivateKeyInfo());
        } else if (item instanceof PEMEncryptedKeyPair locked) {
            add(password.unlock(name, word -> decrypt(locked, word)));
        } else if (item instanceof PKCS8EncryptedPrivateKeyInfo locked) {
            addKey(password.unlock(name, word -> decrypt(locked, word)));
        } else if (item instanceof Pfx locked) {
            for (Object content : password.unlock(name, word -> decrypt(locked, word))) {
                add(content);
            }
        }
    }

    private void addCertificates(byte[] der) throws GeneralSecurityException {
        CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(der))
                .forEach(certificate -> certificates.add((X509Certificate) certificate));
    }

    private void addKey(PrivateKeyInfo key) throws GeneralSecurityException, IOException {
        var algorithm = key.getPrivateKeyAlgorithm().getAlgorithm();
        boolean rsa = algorithm.equals(PKCSObjectIdentifiers.rsaEncryption);
        if (!rsa && !algorithm.equals(X9ObjectIdentifiers.id_ecPublicKey)) {
            throw OwnCertificate.unfitKey(name);
        }
        keys.add(KeyFactory.getInstance(rsa ? "RSA" : "EC").generatePrivate(new PKCS8EncodedKeySpec(key.getEncoded())));
    }

    /** Bouncy Castle fails on an empty password with today's ciphers, and Java 17 on one beyond ASCII. */
    private static List<Object> decrypt(Pfx locked, char[] word) throws GeneralSecurityException, IOException {
        try {
            return contents(KeyStore.getInstance("PKCS12", new BouncyCastleProvider()), locked, word);
        } catch (GeneralSecurityException | IOException | RuntimeException wrongOrEmpty) {
            return contents(KeyStore.getInstance("PKCS12"), locked, word);
        }
    }

    private static List<Object> contents(KeyStore store, Pfx locked, char[] word)
            throws GeneralSecurityException, IOException {
        store.load(new ByteArrayInputStream(locked.getEncoded()), word);
        List<Object> items = new ArrayList<>();
        for (String alias : Collections.list(store.aliases())) {
            Certificate[] chain = store.getCertificateChain(alias);
            for (Certificate certificate : chain == null ? new Certificate[] {store.getCertificate(alias)} : chain) {
                if (certificate != null) {
                    items.add(new X509CertificateHolder(certificate.getEncoded()));
                }
            }
            if (store.getKey(alias, word) instanceof PrivateKey key) {
                items.add(PrivateKeyInfo.getInstance(key.getEncoded()));
            }
        }
        return items;
    }

    /** OpenSSL hashes a password's UTF-8, and Bouncy Castle the low byte of each character. */
    private static PEMKeyPair decrypt(PEMEncryptedKeyPair locked, char[] word) throws IOException {
        char[] bytes = new String(new String(word).getBytes(UTF_8), ISO_8859_1).toCharArray();
        return locked.decryptKeyPair(new BcPEMDecryptorProvider(bytes));
    }

    private static PrivateKeyInfo decrypt(PKCS8EncryptedPrivateKeyInfo locked, char[] word) throws IOException {
        try {
            return locked.decryptPrivateKeyInfo(new JcePKCSPBEInputDecryptorProviderBuilder()
                    .setProvider(new BouncyCastleProvider())
                    .build(word));
        } catch (PKCSException e) {
            throw new IOException(e);
        }
    }
}
