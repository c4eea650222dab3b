package dev.pliant.library;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.web.server.ResponseStatusException;

/** The revisions of scenes with their files and meshes. A revision never changes once it is stored. */
@Repository
class Revisions {
    private static final String SELECT = """
            SELECT r.*, p.name AS author FROM scene_revision r LEFT JOIN person p ON p.id = r.author_id
            WHERE r.scene_id = ?""";

    private static final RowMapper<Revision> REVISION = (row, number) -> new Revision(
            row.getInt("revision"),
            row.getString("name"),
            row.getString("source"),
            row.getString("author"),
            Instant.ofEpochMilli(row.getLong("created_at")));

    private final JdbcClient database;
    private final FileStore store;

    @Schema(description = "One saved state of a scene.")
    record Revision(
            @Schema(description = "Counted from 1.") int revision,

            @Schema(description = "The name that its scene file gives.")
            String name,

            @Schema(description = "Which of its files is the scene file.")
            String source,

            @Schema(description = "Null for an example or a removed account.") @Nullable
            String author,

            Instant savedAt) {}

    @Schema(description = "A file of a revision, as it was uploaded.")
    record RevisionFile(
            String name, @Schema(description = "In bytes.") long size, String sha256) {}

    Revisions(JdbcClient database, FileStore store) {
        this.database = database;
        this.store = store;
    }

    /** To be called inside a transaction. */
    void add(String sceneId, int revision, Draft draft, @Nullable String authorId) {
        database.sql("""
                        INSERT INTO scene_revision
                            (scene_id, revision, source, name, description, parts, cables, triangles, author_id, created_at)
                        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(sceneId, revision, draft.source())
                .params(draft.scene().name(), draft.scene().description())
                .params(draft.scene().parts().size(), draft.scene().cables().size(), draft.triangles())
                .param(authorId)
                .param(System.currentTimeMillis())
                .update();
        draft.files().values().forEach(store::put);
        draft.meshes().values().stream().distinct().forEach(store::put);
        link("revision_file (scene_id, revision, name, hash)", sceneId, revision, draft.files());
        link("revision_mesh (scene_id, revision, part, hash)", sceneId, revision, draft.meshes());
    }

    /** Newest first. */
    List<Revision> list(String sceneId) {
        return database.sql(SELECT + " ORDER BY r.revision DESC")
                .param(sceneId)
                .query(REVISION)
                .list();
    }

    Revision get(String sceneId, int revision) {
        return database.sql(SELECT + " AND r.revision = ?")
                .params(sceneId, revision)
                .query(REVISION)
                .optional()
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.NOT_FOUND, "The scene has no revision " + revision + "."));
    }

    List<RevisionFile> files(String sceneId, int revision) {
        return database.sql("""
                        SELECT f.name, s.size, f.hash FROM revision_file f JOIN stored_file s ON s.hash = f.hash
                        WHERE f.scene_id = ? AND f.revision = ? ORDER BY f.name""")
                .params(sceneId, revision)
                .query((row, number) ->
                        new RevisionFile(row.getString("name"), row.getLong("size"), row.getString("hash")))
                .list();
    }

    /** The bytes of all its files, by name. */
    Map<String, byte[]> contents(String sceneId, int revision) {
        Map<String, byte[]> contents = new HashMap<>();
        for (RevisionFile file : files(sceneId, revision)) {
            store.get(file.sha256()).ifPresent(bytes -> contents.put(file.name(), bytes));
        }
        return contents;
    }

    /** The hash of each mesh part's GLB, by the part's id. */
    Map<String, String> meshes(String sceneId, int revision) {
        return database
                .sql("SELECT part, hash FROM revision_mesh WHERE scene_id = ? AND revision = ?")
                .params(sceneId, revision)
                .query((row, number) -> Map.entry(row.getString("part"), row.getString("hash")))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    List<String> scenesWithMesh(String hash) {
        return database.sql("SELECT DISTINCT scene_id FROM revision_mesh WHERE hash = ?")
                .param(hash)
                .query((row, number) -> row.getString("scene_id"))
                .list();
    }

    private void link(String table, String sceneId, int revision, Map<String, HashedFile> contents) {
        contents.forEach((key, content) -> database.sql("INSERT INTO " + table + " VALUES (?, ?, ?, ?)")
                .params(sceneId, revision, key, content.hash())
                .update());
    }
}
