package dev.pliant.formats;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import tools.jackson.core.io.NumberInput;

/** Walks through the elements of an XML file. A document type is refused, and with it every entity. */
final class Xml {
    private static final Pattern DECLARED = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");

    /** Files that say so but are not Unicode were saved on Windows, whose code page has these as its subsets. */
    private static final String WESTERN = "(?i)utf.*|(us-)?ascii|iso-8859-1|ansi";

    private final String file;
    private final StringBuilder text = new StringBuilder();
    private boolean exhausted;
    private final XMLStreamReader reader;
    private int depth;

    Xml(String file, byte[] bytes) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            reader = factory.createXMLStreamReader(watched(Text.reader(bytes, () -> codePage(file, bytes))));
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    private static Charset codePage(String file, byte[] bytes) {
        Matcher declared = DECLARED.matcher(Text.start(bytes));
        if (!declared.find() || declared.group(1).matches(WESTERN)) {
            return Text.WINDOWS;
        }
        try {
            return Charset.forName(declared.group(1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    file, 1, "", "unknown encoding " + Wording.quoted(declared.group(1)) + "; save the file as UTF-8");
        }
    }

    /** Notes when the parser asks for more than there is, since its own message then does not say so plainly. */
    private Reader watched(Reader source) {
        return new FilterReader(source) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                exhausted = count < 0;
                return count;
            }
        };
    }

    /** How many elements are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, at any depth, inside the one that is open at depth {@code outer}; 0 for anywhere. */
    boolean nextInside(int outer) {
        text.setLength(0);
        try {
            while (depth >= outer && reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new BadInputException(file, line(), "", "a DOCTYPE is not allowed here");
                }
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > Limits.NESTING) {
                        throw error("elements are nested more than " + Limits.NESTING + " deep");
                    }
                    return true;
                }
                if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    /** The text that the last move passed over: an element's own, if it has none inside it. */
    String passedText() {
        return text.toString();
    }

    /** The element's name without its prefix. */
    String name() {
        return reader.getLocalName();
    }

    String namespaceOf(String prefix) {
        return String.valueOf(reader.getNamespaceURI(prefix));
    }

    Optional<String> find(String attribute) {
        return Optional.ofNullable(reader.getAttributeValue(null, attribute));
    }

    String get(String attribute) {
        return find(attribute).orElseThrow(() -> error("the attribute " + Wording.quoted(attribute) + " is missing"));
    }

    double number(String text) {
        try {
            return NumberInput.parseDouble(text.strip(), true);
        } catch (NumberFormatException e) {
            throw error("expected a number, but found " + Wording.quoted(text));
        }
    }

    int whole(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw error("expected a whole number, but found " + Wording.quoted(text));
        }
    }

    BadInputException error(String problem) {
        return new BadInputException(file, line(), Wording.shortened(name()), problem);
    }

    int line() {
        return reader.getLocation().getLineNumber();
    }

    private BadInputException malformed(XMLStreamException e) {
        int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
        if (exhausted) {
            return new BadInputException(
                    file, line, "", "not valid XML: the file ends too early, so it may have been truncated");
        }
        String problem = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
        return new BadInputException(file, line, "", "not valid XML: " + Wording.shortened(problem));
    }
}
