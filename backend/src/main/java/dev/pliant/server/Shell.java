package dev.pliant.server;

import dev.pliant.account.Tokens;
import dev.pliant.library.Upload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** The one HTML document behind every page. It holds no user's text: a page's script fetches and draws all that. */
@Component
class Shell {
    private final String template = text("shell.html");

    /** With line ends as a browser reads them, so that the hash holds however the file was checked out. */
    private final String importMap = text("static/importmap.json").replace("\r\n", "\n");

    Shell() throws IOException {}

    /** The import map must be inline, and this lets it through the content security policy. */
    String importMapHash() {
        byte[] hash = HexFormat.of().parseHex(Tokens.sha256(importMap.getBytes(StandardCharsets.UTF_8)));
        return "sha256-" + Base64.getEncoder().encodeToString(hash);
    }

    /** The document that loads {@code js/BUNDLE/main.js} and {@code css/BUNDLE.css}. */
    ResponseEntity<Object> page(String bundle, HttpStatus status) {
        return ResponseEntity.status(status)
                .contentType(new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                .body(template.replace("{{bundle}}", bundle)
                        .replace("{{uploadBytes}}", Integer.toString(Upload.MOST_BYTES))
                        .replace("{{uploadFiles}}", Integer.toString(Upload.MOST_FILES))
                        .replace("{{importMap}}", importMap));
    }

    private static String text(String resource) throws IOException {
        return new ClassPathResource(resource).getContentAsString(StandardCharsets.UTF_8);
    }
}
