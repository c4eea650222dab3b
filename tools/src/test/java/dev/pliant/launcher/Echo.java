package dev.pliant.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Stands in for Pliant's jar: unpacks itself as Spring Boot's does, or prints its words and exits with their count. */
public final class Echo {
    private Echo() {}

    public static void main(String[] words) throws IOException {
        if (System.getProperty("jarmode") != null) {
            Path folder = Files.createDirectories(Path.of(words[2]));
            Files.copy(Path.of(System.getProperty("java.class.path")), folder.resolve("pliant.jar"));
            return;
        }
        System.out.println(List.of(words) + " in " + Path.of("").toAbsolutePath());
        if (List.of(words).contains("serve")) {
            System.in.readAllBytes();
        }
        System.exit(words.length);
    }
}
