package dev.pliant.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pliant.material.CableMaterial;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The typical cables and hoses that any scene may name without describing them. */
public final class CableLibrary {
    private static final String FILE = "cable-library.yaml";
    private static final Node SOURCE = load();

    static final Map<String, CableMaterial> MATERIALS = materials();

    private CableLibrary() {}

    /** What the derivations have in common: formulas and moduli. */
    public static String method() {
        return SOURCE.get("method").prose();
    }

    /** Each material, with how its figures were derived. */
    public static Map<CableMaterial, String> derivations() {
        Map<CableMaterial, String> derivations = new LinkedHashMap<>();
        MATERIALS.forEach((name, material) -> derivations.put(
                material, SOURCE.get("materials").get(name).get("derivation").prose()));
        return derivations;
    }

    private static Map<String, CableMaterial> materials() {
        Map<String, CableMaterial> materials = new LinkedHashMap<>();
        SOURCE.get("materials")
                .entries()
                .forEach((name, entry) -> materials.put(name, MaterialSection.cable(name, entry.get("figures"), null)));
        return Collections.unmodifiableMap(materials);
    }

    private static Node load() {
        try (InputStream stream = Objects.requireNonNull(CableLibrary.class.getResourceAsStream(FILE))) {
            return YamlSyntax.parse(FILE, new String(stream.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
