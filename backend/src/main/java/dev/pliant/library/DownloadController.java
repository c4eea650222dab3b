package dev.pliant.library;

import dev.pliant.account.Visitor;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@Tag(name = "Scenes")
@RestController
@RequestMapping("/api/v1")
class DownloadController {
    /** What is named by its content never changes; only the asker's own browser may keep it. */
    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable();

    private final SceneLibrary library;
    private final Revisions revisions;
    private final FileStore store;

    DownloadController(SceneLibrary library, Revisions revisions, FileStore store) {
        this.library = library;
        this.revisions = revisions;
        this.store = store;
    }

    @Operation(summary = "List a scene's revisions", description = "The newest comes first.")
    @GetMapping("/scenes/{id}/revisions")
    List<Revisions.Revision> listRevisions(@AuthenticationPrincipal Visitor visitor, @PathVariable String id) {
        return revisions.list(library.open(visitor, id).id());
    }

    @Operation(summary = "List a scene's files")
    @GetMapping("/scenes/{id}/files")
    List<Revisions.RevisionFile> listFiles(
            @AuthenticationPrincipal Visitor visitor,
            @PathVariable String id,
            @RequestParam @Nullable Integer revision) {
        return revisions.files(id, opened(visitor, id, revision).revision());
    }

    @Operation(summary = "Download the scene file, or another of a scene's files", description = "Byte for byte.")
    @ApiResponse(
            responseCode = "200",
            description = "The file.",
            content = @Content(mediaType = "application/octet-stream"))
    @GetMapping("/scenes/{id}/source")
    ResponseEntity<byte[]> downloadSource(
            @AuthenticationPrincipal Visitor visitor,
            @PathVariable String id,
            @RequestParam @Nullable Integer revision,
            @Parameter(description = "A name from the list of files; the scene file if left out.")
                    @RequestParam
                    @Nullable
                    String file) {
        Revisions.Revision opened = opened(visitor, id, revision);
        String name = file == null ? opened.source() : file;
        byte[] bytes = revisions.files(id, opened.revision()).stream()
                .filter(stored -> stored.name().equals(name))
                .findFirst()
                .flatMap(stored -> store.get(stored.sha256()))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "The scene has no such file."));
        ContentDisposition attachment = ContentDisposition.attachment()
                .filename(Upload.baseName(name), StandardCharsets.UTF_8)
                .build();
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .headers(headers -> headers.setContentDisposition(attachment))
                .body(bytes);
    }

    @Operation(
            summary = "Download a part's mesh",
            description = "Binary glTF in metres with y up. A guest reaches only those of their room's scene.")
    @ApiResponse(responseCode = "200", description = "The mesh.", content = @Content(mediaType = "model/gltf-binary"))
    @GetMapping("/meshes/{sha256}.glb")
    ResponseEntity<byte[]> downloadMesh(@AuthenticationPrincipal Visitor visitor, @PathVariable String sha256) {
        byte[] glb = Optional.of(sha256)
                .filter(hash -> library.mayFetchMesh(visitor, hash))
                .flatMap(store::get)
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such mesh."));
        return ResponseEntity.ok()
                .contentType(new MediaType("model", "gltf-binary"))
                .cacheControl(FOR_EVER)
                .eTag(sha256)
                .body(glb);
    }

    private Revisions.Revision opened(Visitor visitor, String id, @Nullable Integer revision) {
        return revisions.get(id, library.open(visitor, id).revisionOrNewest(revision));
    }
}
