package dev.pliant.library;

import dev.pliant.account.Tokens;

/** A file's bytes with their SHA-256, which is worked out before the database is locked for storing them. */
final class HashedFile {
    private final byte[] bytes;
    private final String hash;

    HashedFile(byte[] bytes) {
        this.bytes = bytes;
        this.hash = Tokens.sha256(bytes);
    }

    byte[] bytes() {
        return bytes;
    }

    String hash() {
        return hash;
    }
}
