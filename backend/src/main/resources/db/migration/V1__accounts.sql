-- Times are milliseconds since 1970 UTC. Tokens are stored as their SHA-256, so a copy of the database lets nobody in.

CREATE TABLE person (
    id            TEXT PRIMARY KEY,
    username      TEXT NOT NULL UNIQUE,
    name          TEXT NOT NULL,
    role          TEXT NOT NULL,
    password_hash TEXT, -- null until the invitation is accepted
    created_at    BIGINT NOT NULL
);

CREATE TABLE invitation (
    person_id  TEXT PRIMARY KEY REFERENCES person (id) ON DELETE CASCADE,
    token_hash TEXT NOT NULL UNIQUE,
    expires_at BIGINT NOT NULL
);

CREATE TABLE api_token (
    id         TEXT PRIMARY KEY,
    person_id  TEXT NOT NULL REFERENCES person (id) ON DELETE CASCADE,
    token_hash TEXT NOT NULL UNIQUE,
    name       TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

CREATE TABLE guest_link (
    id         TEXT PRIMARY KEY,
    token_hash TEXT NOT NULL UNIQUE,
    room_id    TEXT NOT NULL,
    scene_id   TEXT NOT NULL,
    takes_part BOOLEAN NOT NULL,
    creator_id TEXT NOT NULL REFERENCES person (id) ON DELETE CASCADE,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    revoked    BOOLEAN NOT NULL
);
CREATE INDEX guest_link_by_room ON guest_link (room_id);

-- The two tables that Spring Session's queries expect.
CREATE TABLE spring_session (
    primary_id            CHAR(36) PRIMARY KEY,
    session_id            CHAR(36) NOT NULL UNIQUE,
    creation_time         BIGINT NOT NULL,
    last_access_time      BIGINT NOT NULL,
    max_inactive_interval INTEGER NOT NULL,
    expiry_time           BIGINT NOT NULL,
    principal_name        TEXT
);
CREATE INDEX spring_session_by_expiry ON spring_session (expiry_time);
CREATE INDEX spring_session_by_principal ON spring_session (principal_name);

CREATE TABLE spring_session_attributes (
    session_primary_id CHAR(36) NOT NULL REFERENCES spring_session (primary_id) ON DELETE CASCADE,
    attribute_name     TEXT NOT NULL,
    attribute_bytes    ${blob} NOT NULL,
    PRIMARY KEY (session_primary_id, attribute_name)
);
