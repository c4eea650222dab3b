package dev.pliant.server;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import javax.imageio.ImageIO;
import tools.jackson.databind.JsonNode;

/** Small files to upload. */
public final class Samples {
    /** A cable clamped over the mesh {@code block.stl}. */
    public static final String SCENE = """
            format: 1
            name: Lead over a block
            materials:
              lead: {kind: cable, diameter: 8 mm, massPerLength: 0.1, bendingStiffness: 0.02,
                     torsionStiffness: 0.015, axialStiffness: 1e5}
            parts:
              - {id: block, mesh: {file: block.stl, unit: mm}}
              - {id: bench, box: [2, 1, 0.04], position: [0, 0, -0.02]}
            cables:
              - id: sensor
                material: lead
                path: [[0, 0, 0.3], [0.5, 0, 0.3]]
                segments: 10
                holds: [{id: root, at: start, kind: clamp}]
            """;

    /** Markup, SQL, YAML, a spreadsheet formula, a template and letters beyond ASCII. */
    public static final String HOSTILE =
            "=1+1 <img src=x onerror=alert(1)> '); DROP TABLE scene;-- \"${x}\" #: Größe 線";

    /** Two triangles for each face, by corner numbers whose bits stand for x, y and z. */
    private static final String TRIANGLES = "023031457476015054267273046062137175";

    private Samples() {}

    /** {@link #SCENE} with a block of this height, so that a test can have a mesh that no other has. */
    public static Map<String, String> sceneWithBlock(double height) {
        return Map.of("scene.yaml", SCENE, "block.stl", block(100, 60, height));
    }

    /** A text STL of a box with a corner at the origin. */
    public static String block(double x, double y, double z) {
        return blockAt(0, x, y, z);
    }

    /** The same, moved along x. */
    public static String blockAt(double offset, double x, double y, double z) {
        StringBuilder text = new StringBuilder("solid block\n");
        for (int triangle = 0; triangle < TRIANGLES.length(); triangle += 3) {
            text.append("facet normal 0 0 0\nouter loop\n");
            for (int i = 0; i < 3; i++) {
                int corner = TRIANGLES.charAt(triangle + i) - '0';
                text.append("vertex %s %s %s\n"
                        .formatted(offset + x * (corner & 1), y * ((corner >> 1) & 1), z * (corner >> 2)));
            }
            text.append("endloop\nendfacet\n");
        }
        return text.append("endsolid block\n").toString();
    }

    public static byte[] png(int width, int height) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The address of the GLB of the scene's first part. */
    public static String meshOf(Client client, String sceneId) {
        JsonNode view =
                client.get("/api/v1/scenes/" + sceneId + "/view").expect(200).json();
        return view.requiredAt("/parts/0/shape/url").asString();
    }

    /** A guest link, {@code /join/...}, to the scene's room. */
    public static String guestLink(Client host, String sceneId) {
        String room = host.post("/api/v1/rooms", Map.of("sceneId", sceneId)).field("id");
        return host.post("/api/v1/rooms/" + room + "/links", Map.of("mayTakePart", true, "hours", 1))
                .expect(201)
                .field("path");
    }
}
