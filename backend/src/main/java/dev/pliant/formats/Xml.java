package dev.pliant.formats;

import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import tools.jackson.core.io.NumberInput;

/** Walks through the elements of an XML file. A document type is refused, and with it every entity. */
final class Xml {
    private final String file;
    private final XMLStreamReader reader;
    private int depth;

    Xml(String file, byte[] bytes) {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            reader = factory.createXMLStreamReader(Text.reader(bytes));
        } catch (XMLStreamException e) {
            throw malformed(file, e);
        }
    }

    /** How many elements are open, the current one included. */
    int depth() {
        return depth;
    }

    /** Moves to the next element, at any depth, inside the one that is open at depth {@code outer}; 0 for anywhere. */
    boolean nextInside(int outer) {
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
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(file, e);
        }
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

    private int line() {
        return reader.getLocation().getLineNumber();
    }

    private static BadInputException malformed(String file, XMLStreamException e) {
        int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
        String problem = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
        return new BadInputException(file, line, "", "not valid XML: " + Wording.shortened(problem));
    }
}
