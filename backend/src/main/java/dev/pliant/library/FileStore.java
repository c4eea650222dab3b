package dev.pliant.library;

import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Files in the database, each kept once under the hash of its content. */
@Repository
class FileStore {
    private final JdbcClient database;

    FileStore(JdbcClient database) {
        this.database = database;
    }

    void put(HashedFile content) {
        database.sql("INSERT INTO stored_file (hash, size, content) VALUES (?, ?, ?) ON CONFLICT (hash) DO NOTHING")
                .params(content.hash(), content.bytes().length, content.bytes())
                .update();
    }

    Optional<byte[]> get(String hash) {
        return database.sql("SELECT content FROM stored_file WHERE hash = ?")
                .param(hash)
                .query((row, number) -> row.getBytes("content"))
                .optional();
    }

    void deleteUnused() {
        database.sql("""
                        DELETE FROM stored_file
                        WHERE hash NOT IN (SELECT hash FROM revision_file UNION SELECT hash FROM revision_mesh)""").update();
    }
}
