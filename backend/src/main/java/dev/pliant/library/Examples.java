package dev.pliant.library;

import dev.pliant.account.Tokens;
import dev.pliant.formats.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;

/** Puts the jar's examples into the library at start, each under its folder's name, and revises those that changed. */
@Component
class Examples implements InitializingBean {
    private static final Logger LOG = LoggerFactory.getLogger(Examples.class);
    private static final String FOLDER = "/examples/";
    private static final String SOURCE = "scene.yaml";

    private final SceneLibrary library;
    private final SceneWriter writer;
    private final Revisions revisions;

    Examples(SceneLibrary library, SceneWriter writer, Revisions revisions) {
        this.library = library;
        this.writer = writer;
        this.revisions = revisions;
    }

    @Override
    public void afterPropertiesSet() throws IOException {
        for (Map.Entry<String, Map<String, byte[]>> example : packed().entrySet()) {
            try {
                seed(example.getKey(), example.getValue());
            } catch (BadInputException e) {
                LOG.warn("The example {} was left out: {}", example.getKey(), e.getMessage());
            }
        }
    }

    void seed(String id, Map<String, byte[]> files) {
        Optional<StoredScene> stored = library.find(id);
        if (stored.isEmpty()) {
            writer.add(id, Draft.read(SOURCE, files), null);
        } else if (differs(stored.get(), files)) {
            writer.revise(stored.get(), Draft.read(SOURCE, files), null);
        }
    }

    private boolean differs(StoredScene stored, Map<String, byte[]> files) {
        return revisions.files(stored.id(), stored.revision()).stream().anyMatch(file -> {
            byte[] packed = files.get(file.name());
            return packed == null || !Tokens.sha256(packed).equals(file.sha256());
        });
    }

    /** The files of each example. They are seeded from last to first, since the library lists the latest first. */
    private static Map<String, Map<String, byte[]>> packed() throws IOException {
        Map<String, Map<String, byte[]>> examples = new TreeMap<>(Comparator.reverseOrder());
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:" + FOLDER + "*/**")) {
            String address = file.getURL().toString();
            String[] path = URI.create(address.substring(address.lastIndexOf(FOLDER) + FOLDER.length()))
                    .getPath()
                    .split("/", 2);
            if (path.length == 2 && file.isReadable()) {
                examples.computeIfAbsent(path[0], id -> new HashMap<>()).put(path[1], file.getContentAsByteArray());
            }
        }
        examples.values().removeIf(files -> !files.containsKey(SOURCE));
        return examples;
    }
}
