package dev.pliant.client;

import dev.pliant.math.Pose;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The cables, parts and fasteners of a scene, where the screen shows them. */
final class Bodies {
    private final Map<String, Cable> cables = new LinkedHashMap<>();
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Fasteners fasteners = new Fasteners();

    Fasteners fasteners() {
        return fasteners;
    }

    void add(Cable cable) {
        cables.put(cable.id(), cable);
    }

    void add(Part part) {
        parts.put(part.id(), part);
    }

    Collection<Cable> cables() {
        return cables.values();
    }

    Collection<Part> parts() {
        return parts.values();
    }

    boolean isCable(String id) {
        return cables.containsKey(id);
    }

    Cable cable(String id) {
        return find(cables, id);
    }

    Part part(String id) {
        return find(parts, id);
    }

    private static <T> T find(Map<String, T> bodies, String id) {
        T body = bodies.get(id);
        if (body == null) {
            throw new NoSuchElementException("The scene has no body \"" + id + "\" of this kind");
        }
        return body;
    }

    /** Puts every body that the frame knows where it says, and returns the parts that this moved. */
    List<Part> show(Frame frame) {
        cables.forEach((id, cable) -> cable.show(frame.cable(cable)));
        List<Part> moved = new ArrayList<>();
        for (Part part : parts.values()) {
            Pose pose = frame.pose(part);
            if (!pose.equals(part.pose())) {
                part.show(pose);
                moved.add(part);
            }
        }
        return moved;
    }

    /** Where a ray first meets one of the parts that count, nearer than {@code limit}. */
    Part.@Nullable Hit cast(Ray ray, double limit, Predicate<Part> counts) {
        return cast(parts.values(), ray, limit, counts);
    }

    /** The same among some of the parts. */
    static Part.@Nullable Hit cast(Collection<Part> among, Ray ray, double limit, Predicate<Part> counts) {
        Part.Hit first = null;
        for (Part part : among) {
            Part.Hit hit = counts.test(part) ? part.cast(ray, first == null ? limit : first.distance()) : null;
            first = hit == null ? first : hit;
        }
        return first;
    }
}
