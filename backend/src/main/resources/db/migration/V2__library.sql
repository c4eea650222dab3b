-- Uploaded files and the GLBs made from them, each kept once under the SHA-256 of its content.
CREATE TABLE stored_file (
    hash    TEXT PRIMARY KEY,
    size    BIGINT NOT NULL,
    content ${blob} NOT NULL
);

CREATE TABLE scene (
    id       TEXT PRIMARY KEY,
    name     TEXT NOT NULL,
    owner_id TEXT REFERENCES person (id) ON DELETE SET NULL,
    example  BOOLEAN NOT NULL,
    shared   BOOLEAN NOT NULL,
    revision INTEGER NOT NULL -- the newest
);

CREATE TABLE scene_revision (
    scene_id    TEXT NOT NULL REFERENCES scene (id) ON DELETE CASCADE,
    revision    INTEGER NOT NULL,
    source      TEXT NOT NULL, -- which of the revision's files is the scene file
    name        TEXT NOT NULL, -- as that file gives it
    description TEXT NOT NULL,
    parts       INTEGER NOT NULL,
    cables      INTEGER NOT NULL,
    triangles   BIGINT NOT NULL,
    author_id   TEXT REFERENCES person (id) ON DELETE SET NULL,
    created_at  BIGINT NOT NULL,
    PRIMARY KEY (scene_id, revision)
);

CREATE TABLE revision_file (
    scene_id TEXT NOT NULL,
    revision INTEGER NOT NULL,
    name     TEXT NOT NULL,
    hash     TEXT NOT NULL REFERENCES stored_file (hash),
    PRIMARY KEY (scene_id, revision, name),
    FOREIGN KEY (scene_id, revision) REFERENCES scene_revision (scene_id, revision) ON DELETE CASCADE
);
CREATE INDEX revision_file_by_hash ON revision_file (hash);

-- The GLB that browsers draw for each mesh part.
CREATE TABLE revision_mesh (
    scene_id TEXT NOT NULL,
    revision INTEGER NOT NULL,
    part     TEXT NOT NULL,
    hash     TEXT NOT NULL REFERENCES stored_file (hash),
    PRIMARY KEY (scene_id, revision, part),
    FOREIGN KEY (scene_id, revision) REFERENCES scene_revision (scene_id, revision) ON DELETE CASCADE
);
CREATE INDEX revision_mesh_by_hash ON revision_mesh (hash);

CREATE TABLE thumbnail (
    scene_id TEXT NOT NULL,
    revision INTEGER NOT NULL,
    png      ${blob} NOT NULL,
    PRIMARY KEY (scene_id, revision),
    FOREIGN KEY (scene_id, revision) REFERENCES scene_revision (scene_id, revision) ON DELETE CASCADE
);
