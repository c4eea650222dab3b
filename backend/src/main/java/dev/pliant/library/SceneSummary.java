package dev.pliant.library;

import dev.pliant.account.Visitor;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Schema(description = "A scene in the library, with the figures of its newest revision.")
record SceneSummary(
        String id,
        String name,
        String description,

        @Schema(description = "The number of the newest revision.")
        int revision,

        @Schema(description = "The owner's name; null for an example or a removed account.") @Nullable
        String owner,

        @Schema(description = "Whether it comes with Pliant.")
        boolean example,

        @Schema(description = "Whether everybody with an account may open it.")
        boolean shared,

        int parts,
        int cables,
        long triangles,
        Instant savedAt,

        @Schema(description = "The address of its picture; null until one is stored.") @Nullable
        String thumbnail,

        @Schema(description = "Whether the asker may revise, rename, share and delete it.")
        boolean mayEdit) {

    static SceneSummary of(StoredScene scene, Visitor asker) {
        return new SceneSummary(
                scene.id(),
                scene.name(),
                scene.description(),
                scene.revision(),
                scene.ownerName(),
                scene.example(),
                scene.shared(),
                scene.parts(),
                scene.cables(),
                scene.triangles(),
                scene.savedAt(),
                scene.hasThumbnail()
                        ? "/api/v1/scenes/" + scene.id() + "/thumbnail?revision=" + scene.revision()
                        : null,
                scene.mayEdit(asker));
    }
}
