package dev.pliant.library;

import dev.pliant.account.Role;
import dev.pliant.account.Visitor;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Scenes", description = "The library. A scene that the asker may not open answers 404.")
@RestController
@RequestMapping("/api/v1/scenes")
class SceneController {
    private final SceneLibrary library;
    private final SceneWriter writer;

    @Schema(description = "What is left out stays as it is.")
    record SceneChange(
            @Schema(description = "The name in the library; the scene file keeps its own.") @Nullable
            String name,

            @Schema(description = "Whether everybody with an account may open it.") @Nullable
            Boolean shared) {}

    SceneController(SceneLibrary library, SceneWriter writer) {
        this.library = library;
        this.writer = writer;
    }

    @Operation(summary = "List the scenes that you may open", description = "The latest saved come first.")
    @GetMapping
    List<SceneSummary> listScenes(@AuthenticationPrincipal Visitor visitor) {
        visitor.require(Role.TRAINEE, "see the library");
        return library.list(visitor).stream()
                .map(scene -> SceneSummary.of(scene, visitor))
                .toList();
    }

    @Operation(summary = "Describe a scene")
    @GetMapping("/{id}")
    SceneSummary getScene(@AuthenticationPrincipal Visitor visitor, @PathVariable String id) {
        return SceneSummary.of(library.open(visitor, id), visitor);
    }

    @Operation(summary = "Get what is needed to draw a scene")
    @GetMapping("/{id}/view")
    SceneView getView(
            @AuthenticationPrincipal Visitor visitor,
            @PathVariable String id,
            @RequestParam @Nullable Integer revision) {
        return library.view(id, library.open(visitor, id).revisionOrNewest(revision));
    }

    @Operation(summary = "Rename or share a scene", description = "For its owner and administrators.")
    @PatchMapping("/{id}")
    SceneSummary changeScene(
            @AuthenticationPrincipal Visitor visitor, @PathVariable String id, @RequestBody SceneChange change) {
        return SceneSummary.of(writer.change(writer.editable(visitor, id), change.name(), change.shared()), visitor);
    }

    @Operation(
            summary = "Delete a scene",
            description = "For its owner and administrators. Its revisions, rooms and guest links go with it.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteScene(@AuthenticationPrincipal Visitor visitor, @PathVariable String id) {
        writer.delete(writer.editable(visitor, id));
    }
}
