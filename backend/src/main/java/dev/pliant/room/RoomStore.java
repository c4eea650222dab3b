package dev.pliant.room;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Rooms and their checkpoints in the database. */
@Repository
class RoomStore {
    private static final String ROOMS = """
            SELECT room.id, room.scene_id, room.revision, room.created_at, scene.name, scene.revision AS newest
            FROM room
            JOIN scene ON scene.id = room.scene_id
            """;

    private final JdbcClient database;

    RoomStore(JdbcClient database) {
        this.database = database;
    }

    /** Gives the scene's newest revision a room, and returns false if it had one or there is no such scene. */
    boolean open(String sceneId) {
        return database.sql("""
                        INSERT INTO room (id, scene_id, revision, created_at)
                        SELECT ?, id, revision, ? FROM scene WHERE id = ?
                        ON CONFLICT (scene_id, revision) DO NOTHING""")
                        .params(UUID.randomUUID().toString(), System.currentTimeMillis(), sceneId)
                        .update()
                > 0;
    }

    /** Of the scene's rooms, that of the latest revision. */
    Optional<StoredRoom> newestOf(String sceneId) {
        return database.sql(ROOMS + "WHERE room.scene_id = ? ORDER BY room.revision DESC LIMIT 1")
                .param(sceneId)
                .query(RoomStore::read)
                .optional();
    }

    Optional<StoredRoom> find(String id) {
        return database.sql(ROOMS + "WHERE room.id = ?")
                .param(id)
                .query(RoomStore::read)
                .optional();
    }

    /** Newest first. */
    List<StoredRoom> list() {
        return database.sql(ROOMS + "ORDER BY room.created_at DESC, room.id")
                .query(RoomStore::read)
                .list();
    }

    Checkpoint load(String id) {
        return database.sql("SELECT world, paused_by FROM room WHERE id = ?")
                .param(id)
                .query((row, number) -> new Checkpoint(row.getBytes("world"), row.getString("paused_by")))
                .optional()
                .orElse(Checkpoint.UNTOUCHED);
    }

    /** Does nothing if the room has been deleted. */
    void save(String id, Checkpoint checkpoint) {
        database.sql("UPDATE room SET world = :world, paused_by = :pausedBy WHERE id = :id")
                .param("world", checkpoint.world(), Types.BINARY)
                .param("pausedBy", checkpoint.pausedBy(), Types.VARCHAR)
                .param("id", id)
                .update();
    }

    void delete(String id) {
        database.sql("DELETE FROM room WHERE id = ?").param(id).update();
    }

    private static StoredRoom read(ResultSet row, int number) throws SQLException {
        return new StoredRoom(
                row.getString("id"),
                row.getString("scene_id"),
                row.getInt("revision"),
                row.getString("name"),
                row.getInt("revision") < row.getInt("newest"),
                Instant.ofEpochMilli(row.getLong("created_at")));
    }
}
