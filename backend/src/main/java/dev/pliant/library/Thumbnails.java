package dev.pliant.library;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.web.server.ResponseStatusException;

/** A picture of each revision. Browsers draw them, since the server has no renderer. */
@Service
class Thumbnails {
    /** A few times what a card's picture takes on a dense screen. */
    private static final int MOST_BYTES = 1 << 20;

    /** In pixels: keeps a small file from unpacking to a huge picture in everybody's library page. */
    private static final int LONGEST_SIDE = 2048;

    private final JdbcClient database;

    Thumbnails(JdbcClient database) {
        this.database = database;
    }

    Optional<byte[]> find(String sceneId, int revision) {
        return database.sql("SELECT png FROM thumbnail WHERE scene_id = ? AND revision = ?")
                .params(sceneId, revision)
                .query((row, number) -> row.getBytes("png"))
                .optional();
    }

    void put(String sceneId, int revision, InputStream body) throws IOException {
        byte[] png = body.readNBytes(MOST_BYTES + 1);
        if (png.length > MOST_BYTES) {
            throw new ResponseStatusException(
                    HttpStatus.CONTENT_TOO_LARGE, "A picture can have at most " + (MOST_BYTES >> 20) + " MB.");
        }
        if (!isSmallPng(png)) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "The picture must be a PNG of at most " + LONGEST_SIDE + " pixels a side.");
        }
        database.sql("""
                        INSERT INTO thumbnail (scene_id, revision, png) VALUES (?, ?, ?)
                        ON CONFLICT (scene_id, revision) DO UPDATE SET png = excluded.png""").params(sceneId, revision, png).update();
    }

    private static boolean isSmallPng(byte[] bytes) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(input);
            return Math.max(reader.getWidth(0), reader.getHeight(0)) <= LONGEST_SIDE;
        } catch (IOException notPng) {
            return false;
        } finally {
            reader.dispose();
        }
    }
}
