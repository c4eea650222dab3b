package dev.pliant.library;

import dev.pliant.account.Role;
import dev.pliant.account.Tokens;
import dev.pliant.account.Visitor;
import dev.pliant.formats.LengthUnit;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

@Tag(name = "Scenes")
@RestController
@RequestMapping(path = "/api/v1/scenes", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
class UploadController {
    private final SceneWriter writer;
    private final Revisions revisions;

    /** Uploads are read one at a time, since the largest takes most of a gigabyte; others wait on the disk. */
    private final Semaphore turn = new Semaphore(1, true);

    UploadController(SceneWriter writer, Revisions revisions) {
        this.writer = writer;
        this.revisions = revisions;
    }

    /** Spring runs this before every route of the class, and so before it takes in any file. */
    @ModelAttribute
    void requireInstructor(@AuthenticationPrincipal Visitor visitor) {
        visitor.require(Role.INSTRUCTOR, "upload scenes");
    }

    @Operation(
            summary = "Upload a scene",
            description =
                    "For instructors and administrators. Takes one scene file with its meshes, one KBL harness with"
                            + " any meshes round it, or bare meshes, which get a floor and a cable. Answers 422 with `file`, `line` and `key` for bad input, or with"
                            + " `unitQuestion` where `unit` is needed, and 413 beyond the size limit. Nothing is stored then.")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    SceneSummary uploadScene(
            @AuthenticationPrincipal Visitor visitor,
            @RequestPart List<MultipartFile> files,
            @Parameter(description = "Of bare meshes whose unit is in doubt: m, cm, mm, um, in or ft.")
                    @RequestParam
                    @Nullable
                    String unit)
            throws IOException {
        LengthUnit answer = unit == null ? null : unitNamed(unit);
        return inTurn(files, visitor, upload -> writer.add(Tokens.newId(), upload.asNewScene(answer), visitor.id()));
    }

    @Operation(
            summary = "Save a new revision",
            description = "For the scene's owner and administrators. Send the files that changed; the others are taken"
                    + " from the newest revision. Answers as an upload does, or 409 if somebody saved meanwhile.")
    @PostMapping("/{id}/revisions")
    @ResponseStatus(HttpStatus.CREATED)
    SceneSummary reviseScene(
            @AuthenticationPrincipal Visitor visitor, @PathVariable String id, @RequestPart List<MultipartFile> files)
            throws IOException {
        StoredScene base = writer.editable(visitor, id);
        return inTurn(files, visitor, upload -> {
            String source = revisions.get(id, base.revision()).source();
            Draft draft = upload.asRevisionOf(source, revisions.contents(id, base.revision()));
            return writer.revise(base, draft, visitor.id());
        });
    }

    private SceneSummary inTurn(List<MultipartFile> files, Visitor visitor, Function<Upload, StoredScene> save)
            throws IOException {
        turn.acquireUninterruptibly();
        try {
            return SceneSummary.of(save.apply(new Upload(files)), visitor);
        } finally {
            turn.release();
        }
    }

    private static LengthUnit unitNamed(String name) {
        return LengthUnit.named(name)
                .orElseThrow(() -> new ResponseStatusException(
                        HttpStatus.BAD_REQUEST,
                        "The unit must be one of " + String.join(", ", LengthUnit.symbols()) + "."));
    }
}
