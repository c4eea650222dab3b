-- A room belongs to one revision of a scene, and goes when that does.
CREATE TABLE room (
    id         TEXT PRIMARY KEY,
    scene_id   TEXT NOT NULL,
    revision   INTEGER NOT NULL,
    created_at BIGINT NOT NULL,
    paused_by  TEXT, -- a name; null while the room runs
    world      ${blob}, -- the solver's saved state; null for the scene's start
    FOREIGN KEY (scene_id, revision) REFERENCES scene_revision (scene_id, revision) ON DELETE CASCADE
);
CREATE UNIQUE INDEX room_by_revision ON room (scene_id, revision);
