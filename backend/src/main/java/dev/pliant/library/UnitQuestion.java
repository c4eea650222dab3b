package dev.pliant.library;

import dev.pliant.formats.LengthUnit;
import dev.pliant.formats.MeshFile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;

/** Refuses an upload until its sender says what unit the meshes are in, and tells them how large each unit makes one. */
final class UnitQuestion extends ErrorResponseException {
    private static final long serialVersionUID = 1;

    /** The extent along x, y and z in metres, if the file's numbers are in this unit. */
    record Choice(String unit, List<Double> size, boolean plausible) {}

    /** The choices are sizes of {@code file}; the answer applies to all of {@code files}. */
    record Question(
            String file, List<String> files, @Nullable String statedUnit, String likelyUnit, List<Choice> choices) {}

    UnitQuestion(String file, MeshFile mesh, List<String> files) {
        super(HttpStatus.UNPROCESSABLE_CONTENT);
        setDetail(file + ": " + mesh.unitDoubt() + "; send it again with unit set to one of "
                + String.join(", ", LengthUnit.symbols()));
        List<Choice> choices = Arrays.stream(LengthUnit.values())
                .map(unit -> new Choice(
                        unit.symbol(), SceneView.numbers(mesh.size().times(unit.metres())), mesh.plausibleIn(unit)))
                .toList();
        String stated = mesh.statedUnit().map(LengthUnit::symbol).orElse(null);
        getBody()
                .setProperty(
                        "unitQuestion",
                        new Question(file, files, stated, mesh.likelyUnit().symbol(), choices));
    }
}
