package dev.pliant.library;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.pliant.account.Visitor;
import dev.pliant.formats.Limits;
import dev.pliant.formats.SceneFiles;
import dev.pliant.formats.SceneReader;
import dev.pliant.scene.Scene;
import dev.pliant.scene.Shape;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.web.server.ResponseStatusException;

/** Finds stored scenes and reads their revisions. Read ones are cached, so the rooms of a scene share its meshes. */
@Service
public class SceneLibrary {
    /** In triangles, at some 50 bytes each: two of the largest scenes. */
    private static final long CACHE_ROOM = 2L * Limits.TRIANGLES;

    /** What a scene counts for beside its meshes, in triangles; a view's cables take about this much memory. */
    private static final int SCENE_WEIGHT = 10_000;

    /** Outlasts a break in a class. */
    private static final Duration CACHE_LIFE = Duration.ofMinutes(30);

    private static final String SELECT = """
            SELECT s.*, r.description, r.parts, r.cables, r.triangles, r.created_at, p.name AS owner_name,
                   t.scene_id IS NOT NULL AS has_thumbnail
            FROM scene s
            JOIN scene_revision r ON r.scene_id = s.id AND r.revision = s.revision
            LEFT JOIN thumbnail t ON t.scene_id = s.id AND t.revision = s.revision
            LEFT JOIN person p ON p.id = s.owner_id""";

    private static final RowMapper<StoredScene> ENTRY = (row, number) -> new StoredScene(
            row.getString("id"),
            row.getString("name"),
            row.getString("description"),
            row.getInt("revision"),
            row.getString("owner_id"),
            row.getString("owner_name"),
            row.getBoolean("example"),
            row.getBoolean("shared"),
            row.getInt("parts"),
            row.getInt("cables"),
            row.getLong("triangles"),
            Instant.ofEpochMilli(row.getLong("created_at")),
            row.getBoolean("has_thumbnail"));

    private final JdbcClient database;
    private final Revisions revisions;
    private final LoadingCache<Key, Loaded> loaded;

    private record Key(String id, int revision) {}

    private record Loaded(Scene scene, SceneView view) {
        int weight() {
            return SCENE_WEIGHT
                    + scene.parts().stream()
                            .mapToInt(part -> part.shape() instanceof Shape.Mesh mesh
                                    ? mesh.triangles().triangleCount()
                                    : 0)
                            .sum();
        }
    }

    SceneLibrary(JdbcClient database, Revisions revisions) {
        this.database = database;
        this.revisions = revisions;
        this.loaded = Caffeine.newBuilder()
                .maximumWeight(CACHE_ROOM)
                .<Key, Loaded>weigher((key, value) -> value.weight())
                .expireAfterAccess(CACHE_LIFE)
                .build(this::load);
    }

    /** The entry, whoever may see it. */
    public Optional<StoredScene> find(String id) {
        return database.sql(SELECT + " WHERE s.id = ?").param(id).query(ENTRY).optional();
    }

    /** The entry, or 404 if the visitor may not open it, just as if there were none. */
    public StoredScene open(Visitor visitor, String id) {
        return find(id).filter(scene -> scene.mayOpen(visitor)).orElseThrow(SceneLibrary::missing);
    }

    /** The scene of a revision, whoever may see it; 404 if there is none. The first call may take seconds. */
    public Scene scene(String id, int revision) {
        return loaded.get(new Key(id, revision)).scene();
    }

    /** What a browser draws for a revision, whoever may see it; 404 if there is none. */
    public SceneView view(String id, int revision) {
        String name = find(id).orElseThrow(SceneLibrary::missing).name();
        return loaded.get(new Key(id, revision)).view().named(name);
    }

    /** Those that the visitor may open, the latest saved first. */
    List<StoredScene> list(Visitor visitor) {
        return database.sql(SELECT + " ORDER BY r.created_at DESC, s.id").query(ENTRY).list().stream()
                .filter(scene -> scene.mayOpen(visitor))
                .toList();
    }

    /** Whether the mesh is in a scene that the visitor may open, or in that of a room to which they hold a link. */
    boolean mayFetchMesh(Visitor visitor, String hash) {
        List<String> scenes = revisions.scenesWithMesh(hash);
        return visitor.links().stream().anyMatch(link -> scenes.contains(link.sceneId()))
                || scenes.stream().flatMap(id -> find(id).stream()).anyMatch(scene -> scene.mayOpen(visitor));
    }

    /** Saves reading again what has just been stored. */
    void remember(String id, int revision, Scene scene) {
        loaded.put(new Key(id, revision), withView(id, revision, scene));
    }

    @EventListener
    void forget(SceneDeleted deleted) {
        loaded.asMap().keySet().removeIf(key -> key.id().equals(deleted.sceneId()));
    }

    static ResponseStatusException missing() {
        return new ResponseStatusException(
                HttpStatus.NOT_FOUND, "There is no such scene, or it is not shared with you.");
    }

    private Loaded load(Key key) {
        String source = revisions.get(key.id(), key.revision()).source();
        SceneFiles files = SceneFiles.uploaded(revisions.contents(key.id(), key.revision()));
        return withView(key.id(), key.revision(), SceneReader.read(source, files.read(source), files));
    }

    private Loaded withView(String id, int revision, Scene scene) {
        Map<String, String> meshes = revisions.meshes(id, revision);
        return new Loaded(scene, SceneView.of(id, revision, scene, meshes));
    }
}
