package dev.pliant.account;

/** What a visitor showed to be let in, kept so that it can be checked again. */
sealed interface Credential {
    /** A browser's session cookie. */
    record Cookie(String sessionId) implements Credential {}

    /** A script's API token. */
    record Bearer(String tokenHash) implements Credential {}
}
