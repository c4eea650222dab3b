package dev.pliant.library;

import dev.pliant.account.Role;
import dev.pliant.account.Tokens;
import dev.pliant.account.Visitor;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@Tag(name = "Scenes")
@RestController
@RequestMapping("/api/v1/scenes/{id}/thumbnail")
class ThumbnailController {
    private final SceneLibrary library;
    private final SceneWriter writer;
    private final Revisions revisions;
    private final Thumbnails thumbnails;

    ThumbnailController(SceneLibrary library, SceneWriter writer, Revisions revisions, Thumbnails thumbnails) {
        this.library = library;
        this.writer = writer;
        this.revisions = revisions;
        this.thumbnails = thumbnails;
    }

    @Operation(summary = "Get a scene's picture", description = "A PNG. Answers 404 until one has been stored.")
    @ApiResponse(responseCode = "200", description = "The picture.", content = @Content(mediaType = "image/png"))
    @GetMapping
    ResponseEntity<byte[]> getThumbnail(
            @AuthenticationPrincipal Visitor visitor,
            @PathVariable String id,
            @RequestParam @Nullable Integer revision) {
        byte[] png = thumbnails
                .find(id, library.open(visitor, id).revisionOrNewest(revision))
                .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND, "The scene has no picture yet."));
        return ResponseEntity.ok()
                .contentType(MediaType.IMAGE_PNG)
                .cacheControl(CacheControl.noCache().cachePrivate())
                .eTag(Tokens.sha256(png))
                .body(png);
    }

    @Operation(
            summary = "Store a scene's picture",
            description = "Any instructor who may open the scene can supply a missing one; only those who may edit it"
                    + " can replace one.",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            description = "At most 1 MB and 2048 pixels a side.",
                            content = @Content(mediaType = "image/png", schema = @Schema(format = "binary"))))
    @PutMapping(consumes = MediaType.IMAGE_PNG_VALUE)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void putThumbnail(
            @AuthenticationPrincipal Visitor visitor,
            @PathVariable String id,
            @RequestParam @Nullable Integer revision,
            InputStream png)
            throws IOException {
        visitor.require(Role.INSTRUCTOR, "store pictures");
        int number = revisions
                .get(id, library.open(visitor, id).revisionOrNewest(revision))
                .revision();
        if (thumbnails.find(id, number).isPresent()) {
            writer.editable(visitor, id);
        }
        thumbnails.put(id, number, png);
    }
}
