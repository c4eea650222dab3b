package dev.pliant.account;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Random ids and secrets, and the hash under which secrets and files are stored. All are lower-case hexadecimal. */
public final class Tokens {
    /** 64 bits: no clash among millions of ids, and short enough for an address. */
    private static final int ID_BYTES = 8;

    /** 160 bits: beyond guessing, so a fast hash without salt protects it. */
    private static final int SECRET_BYTES = 20;

    private static final SecureRandom RANDOM = new SecureRandom();

    private Tokens() {}

    public static String newId() {
        return random(ID_BYTES);
    }

    static String newSecret() {
        return random(SECRET_BYTES);
    }

    static String hash(String secret) {
        return sha256(secret.getBytes(StandardCharsets.UTF_8));
    }

    public static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    private static String random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
