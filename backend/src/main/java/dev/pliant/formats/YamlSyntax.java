package dev.pliant.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Parses YAML. Only SnakeYAML's events are used, so no tag in a file can make it construct an object. */
final class YamlSyntax {
    /** A line's indentation and key. Pasted from a web page, their spaces may be no-break ones, which YAML takes as text. */
    private static final Pattern PASTED_SPACES = Pattern.compile("(?m)^[ \\u00A0-]*+(?:\\w++:[ \\u00A0]*+)?");

    private static final Set<String> EMPTY = Set.of("", "~", "null", "Null", "NULL");

    private final TreeBuilder tree;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Deque<Begun> begun = new ArrayDeque<>();

    private YamlSyntax(String file) {
        tree = new TreeBuilder(file, Limits.VALUES);
    }

    static Node parse(String file, String text) {
        checkCharacters(file, text);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Limits.SCENE_BYTES);
        YamlSyntax syntax = new YamlSyntax(file);
        try {
            Parser parser = new ParserImpl(
                    new StreamReader(PASTED_SPACES.matcher(text).replaceAll(YamlSyntax::plainSpaces)), options);
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                syntax.take(parser.getEvent());
            }
        } catch (MarkedYAMLException e) {
            throw new BadInputException(file, lineOf(e.getProblemMark()), "", "not valid YAML: " + explain(e));
        } catch (YAMLException | IllegalArgumentException e) {
            throw new BadInputException(file, "not valid YAML: " + e.getMessage());
        }
        return syntax.tree.root();
    }

    private static String plainSpaces(MatchResult lineStart) {
        return lineStart.group().replace('\u00A0', ' ');
    }

    private void take(Event event) {
        int line = lineOf(event.getStartMark());
        if (event instanceof ScalarEvent scalar) {
            boolean empty = scalar.isPlain() && EMPTY.contains(scalar.getValue());
            if (!empty || !begun.isEmpty()) {
                checkOneDocument(line);
                remember(scalar.getAnchor(), tree.scalar(line, empty ? null : scalar.getValue()), 1);
            }
        } else if (event instanceof CollectionStartEvent start) {
            checkOneDocument(line);
            begun.push(new Begun(start.getAnchor(), tree.values()));
            tree.begin(line, event.is(Event.ID.MappingStart));
        } else if (event instanceof CollectionEndEvent) {
            Begun start = begun.pop();
            remember(start.anchor, tree.end(), tree.values() - start.valuesBefore);
        } else if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAnchor());
            if (anchored == null) {
                throw tree.error(
                        line, "no anchor " + Wording.quoted(alias.getAnchor()) + " is complete before this alias");
            }
            tree.add(anchored.value, anchored.size);
        }
    }

    private void checkOneDocument(int line) {
        if (begun.isEmpty() && tree.values() > 0) {
            throw tree.error(line, "a second document starts here; a file holds one scene");
        }
    }

    private void remember(@Nullable String anchor, Tree value, long size) {
        if (anchor != null) {
            anchors.put(anchor, new Anchored(value, size));
        }
    }

    /** SnakeYAML refuses these too, but cannot say on which line. */
    private static void checkCharacters(String file, String text) {
        int line = 1;
        for (int character : text.codePoints().toArray()) {
            line += character == '\n' ? 1 : 0;
            if (!StreamReader.isPrintable(character)) {
                String code = String.format(Locale.ROOT, "U+%04X", character);
                throw new BadInputException(file, line, "", "expected text, but found the control character " + code);
            }
        }
    }

    private static String explain(MarkedYAMLException e) {
        String problem = Wording.shortened(String.valueOf(e.getProblem()));
        if (problem.contains("(TAB)")) {
            return "found a tab; indent with spaces";
        }
        if (problem.startsWith("mapping values are not allowed")) {
            return "found a colon where no key can be; check the indentation, and put text that holds a colon in quotes";
        }
        if (problem.startsWith("expected <block end>")) {
            return "this does not line up with the block that starts on line " + lineOf(e.getContextMark());
        }
        return e.getContext() == null || e.getContextMark() == null
                ? problem
                : problem + ", " + e.getContext() + " that starts on line " + lineOf(e.getContextMark());
    }

    private static int lineOf(@Nullable Mark mark) {
        return mark == null ? 0 : mark.getLine() + 1;
    }

    private record Anchored(Tree value, long size) {}

    private record Begun(@Nullable String anchor, long valuesBefore) {}
}
