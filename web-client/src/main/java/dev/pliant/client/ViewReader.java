package dev.pliant.client;

import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.scene.CableModel;
import dev.pliant.scene.Load;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Reads the physics out of a scene's view, whose types are in {@code js/viewer/view.js}. */
final class ViewReader {
    private ViewReader() {}

    static Rigging rigging(Fields view) {
        Map<String, List<Rigging.Hold>> holds = new HashMap<>();
        Function<String, List<Rigging.Hold>> holdsOf = id -> holds.computeIfAbsent(id, none -> new ArrayList<>());
        Map<String, String> carriers = new HashMap<>();
        for (Fields hold : view.list("holds", Function.identity())) {
            carriers.put(hold.text("id"), hold.text("part"));
            holdsOf.apply(hold.text("cable"))
                    .add(new Rigging.Hold(hold.number("at"), hold.text("kind").equals("clamp"), hold.text("part")));
        }
        for (Fields joint : view.list("joints", Function.identity())) {
            for (Fields end : joint.list("ends", Function.identity())) {
                holdsOf.apply(end.text("cable")).add(new Rigging.Hold(end.number("at"), true, ""));
            }
        }
        Map<String, Rigging.Build> cables = new HashMap<>();
        for (Fields cable : view.list("cables", Function.identity())) {
            cables.put(cable.text("id"), build(cable, holdsOf.apply(cable.text("id"))));
        }
        for (Fields fastener : view.list("fasteners", Function.identity())) {
            if (fastener.has("snap")) {
                carriers.put(fastener.text("id"), fastener.object("snap").text("part"));
            }
        }
        return new Rigging(view.vector("gravity"), cables, carriers);
    }

    static Rigging.Build build(Fields cable, List<Rigging.Hold> holds) {
        Fields model = cable.object("model");
        Fields limits = cable.object("limits");
        Fields material = cable.object("material");
        return new Rigging.Build(
                new CableModel(
                        CableModel.Kind.valueOf(model.text("kind").toUpperCase(Locale.ROOT)),
                        model.flag("gravity"),
                        model.flag("contact")),
                new TubeLimits(limits.number("stretch"), limits.number("jointAngle"), limits.number("jointTwist")),
                material.number("bendingStiffness"),
                material.number("massPerLength"),
                cable.list("loads", load -> new Load(load.number("at"), load.number("mass"), load.vector("force"))),
                holds);
    }

    static Section section(Fields section) {
        return new Section(
                Section.Shape.valueOf(section.text("shape").toUpperCase(Locale.ROOT)),
                (int) section.number("sides"),
                section.number("width"));
    }
}
