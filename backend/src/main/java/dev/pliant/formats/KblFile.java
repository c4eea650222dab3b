package dev.pliant.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The elements of a KBL file that an import uses, and the references between them. */
final class KblFile {
    /** The bulk of a file, which nothing that is read refers to. */
    private static final Set<String> SKIPPED = Set.of(
            "Contact_points",
            "Extremities",
            "Length_information",
            "Placement",
            "Cover_colour",
            "Processing_information",
            "Installation_information");

    private final String name;
    private final Map<String, KblElement> byId = new HashMap<>();

    /** For an id that is given twice, its second element. That is a fault only if something that is read refers to it. */
    private final Map<String, KblElement> repeated = new HashMap<>();

    private int count;
    final KblElement root;

    KblFile(String name, byte[] bytes) {
        this.name = name;
        Limits.checkSize(name, bytes.length, Limits.KBL_BYTES);
        if (!Text.start(bytes).stripLeading().startsWith("<")) {
            throw new BadInputException(
                    name, 1, "", "this is not XML; expected a KBL file, unpacked if it came in an archive");
        }
        Xml xml = new Xml(name, bytes);
        xml.nextInside(0);
        if (xml.name().equals("VecContent")) {
            throw xml.error("this is a VEC file, which Pliant does not read; export the harness as KBL 2.3 to 2.5");
        }
        if (!xml.name().equals("KBL_container")) {
            throw xml.error("this is not a KBL file; expected the element \"KBL_container\"");
        }
        root = read(xml, null);
        // The parser refuses a second document only if it is read that far.
        xml.nextInside(0);
    }

    private KblElement read(Xml xml, @Nullable KblElement parent) {
        if (++count > Limits.KBL_ELEMENTS) {
            throw xml.error("the file has more than the limit of " + Wording.count(Limits.KBL_ELEMENTS) + " elements");
        }
        KblElement element = new KblElement(name, xml.line(), xml.name(), parent);
        xml.find("id").map(String::strip).ifPresent(id -> {
            if (byId.putIfAbsent(id, element) != null) {
                repeated.putIfAbsent(id, element);
            }
        });
        int depth = xml.depth();
        while (xml.nextInside(depth)) {
            if (xml.depth() == depth + 1 && !SKIPPED.contains(xml.name())) {
                element.add(read(xml, element));
            }
        }
        element.setText(xml.passedText());
        return element;
    }

    /** What a reference names, which must have one of these tags if any are given. */
    KblElement target(KblElement reference, String... tags) {
        return resolve(reference, reference.text(), tags);
    }

    /** What the lists of references with this tag name, in order. */
    List<KblElement> targets(KblElement owner, String listTag, int most, String... tags) {
        List<KblElement> targets = new ArrayList<>();
        for (KblElement list : owner.all(listTag)) {
            for (StringTokenizer ids = new StringTokenizer(list.text()); ids.hasMoreTokens(); ) {
                if (targets.size() == most) {
                    throw list.error("has more than the limit of " + Wording.count(most) + " entries");
                }
                targets.add(resolve(list, ids.nextToken(), tags));
            }
        }
        return targets;
    }

    private KblElement resolve(KblElement reference, String id, String... tags) {
        KblElement target = byId.get(id);
        if (target == null) {
            throw reference.error("broken reference: no element has the id " + Wording.quoted(id));
        }
        KblElement second = repeated.get(id);
        if (second != null) {
            throw second.error(Wording.quoted(id) + " is already the id of the element on line " + target.line());
        }
        if (tags.length > 0 && !List.of(tags).contains(target.tag)) {
            throw reference.error("broken reference: " + Wording.quoted(id) + " is a " + Wording.shortened(target.tag)
                    + "; expected a " + Wording.either(List.of(tags)));
        }
        return target;
    }
}
