-- The short code of a guest link. It has too few letters for a fast hash, so this one is PBKDF2.
CREATE TABLE join_code (
    link_id    TEXT PRIMARY KEY REFERENCES guest_link (id) ON DELETE CASCADE,
    salt       TEXT NOT NULL,
    code_hash  TEXT NOT NULL UNIQUE,
    expires_at BIGINT NOT NULL
);
