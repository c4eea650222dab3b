package dev.pliant.world;

import dev.pliant.cable.Hold;
import dev.pliant.cable.Rod;
import dev.pliant.contact.Collider;
import dev.pliant.dynamics.Body;
import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.Site;
import dev.pliant.fitting.Sleeve;
import dev.pliant.light.Fork;
import dev.pliant.math.Pose;
import dev.pliant.rigid.RigidBody;
import dev.pliant.rigid.RigidSite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of a world and all that acts on them, as {@link RigBuilder} makes them from a scene. */
final class Rig {
    final List<Actor> actors = new ArrayList<>();

    /** In the order of their ids, fixed parts included. */
    final List<Collider> colliders = new ArrayList<>();

    final List<Script> scripts = new ArrayList<>();
    final Map<String, Rod> cables = new LinkedHashMap<>();
    final Map<String, RigidBody> parts = new LinkedHashMap<>();
    final Map<String, LightCable> lightCables = new LinkedHashMap<>();
    final List<Fork> forks = new ArrayList<>();
    final List<LightCables.MovingPart> movingObstacles = new ArrayList<>();

    /** What reads each hold of the scene. */
    final Map<String, Supplier<HoldState>> holds = new LinkedHashMap<>();

    /** The holds on rods, those of the joints too. */
    final List<Hold> allHolds = new ArrayList<>();

    private final Map<String, Actor> actorsById = new HashMap<>();
    private final Map<Rod, List<Hold>> holdsByRod = new HashMap<>();
    private final List<String> colliderIds = new ArrayList<>();
    private final List<@Nullable Actor> colliderActors = new ArrayList<>();
    private final List<Link> lasting = new ArrayList<>();
    private List<Link> latches = List.of();
    private List<Link> grips = List.of();
    private @Nullable List<Link> links;

    /** Adds a body that can move. Its collider, if it has one, must have the next free id. */
    Actor addActor(String id, Body body, @Nullable Collider collider) {
        Actor actor = new Actor(actors.size(), id, body, collider);
        actors.add(actor);
        actorsById.put(id, actor);
        if (collider != null) {
            addCollider(id, collider, actor);
        }
        return actor;
    }

    void addCollider(String id, Collider collider, @Nullable Actor actor) {
        colliders.add(collider);
        colliderIds.add(id);
        colliderActors.add(actor);
    }

    /** The actor with this id; null for a fixed part. */
    @Nullable
    Actor actor(String id) {
        return actorsById.get(id);
    }

    /** The actor of the collider with this id, which must be one that moves. */
    Actor actorOfCollider(int collider) {
        return Objects.requireNonNull(colliderActors.get(collider));
    }

    String idOf(Collider collider) {
        return colliderIds.get(collider.id());
    }

    /** The actor with this id, which must be a body that moves. */
    Actor movable(String id) {
        return named(actorsById, "moving body", id);
    }

    /** The actor of the cable with this id, whatever its model. */
    Actor cable(String id) {
        if (!lightCables.containsKey(id)) {
            named(cables, "cable", id);
        }
        return movable(id);
    }

    /** The actor of the part that carries something; null if that is fixed, or there is no such part. */
    @Nullable
    Actor carrier(@Nullable String part) {
        return part == null ? null : actor(part);
    }

    /** A site that is now at a pose, on a part or else fixed in space. */
    Site siteOn(@Nullable String part, Pose pose) {
        return part == null ? new FixedSite(pose) : RigidSite.at(named(parts, "part", part), pose);
    }

    /** How a sleeve holds a cable, which cannot slide out past an end that has something on it. */
    Sleeve.Hug hug(Rod rod, double pullOut, double slide, boolean twistFree) {
        List<Double> ends =
                holdsOn(rod).stream().map(Hold::along).filter(rod::endsAt).toList();
        double middle = rod.length() / 2;
        return new Sleeve.Hug(
                pullOut,
                slide,
                twistFree,
                ends.stream().anyMatch(at -> at < middle),
                ends.stream().anyMatch(at -> at > middle));
    }

    /** Adds a hold of the scene's or of a joint's; {@code carrier} is the cable itself if nothing moving carries it. */
    void addHold(Hold hold, Actor cable, Actor carrier) {
        allHolds.add(hold);
        addLink(new Link(hold, cable, carrier));
        holdsByRod.computeIfAbsent(hold.rod(), rod -> new ArrayList<>()).add(hold);
    }

    List<Hold> holdsOn(Rod rod) {
        return holdsByRod.getOrDefault(rod, List.of());
    }

    void addLink(Link link) {
        lasting.add(link);
        links = null;
    }

    void setLatches(List<Link> newLatches) {
        latches = newLatches;
        links = null;
    }

    void setGrips(List<Link> newGrips) {
        grips = newGrips;
        links = null;
    }

    /** Takes note that a light cable's supports have changed. */
    void relinkLightCables() {
        links = null;
    }

    /** The links in force, in an order that depends only on which they are; the same list until that changes. */
    List<Link> links() {
        if (links == null) {
            List<Link> all = new ArrayList<>(lasting);
            all.addAll(latches);
            all.addAll(grips);
            lightCables.values().forEach(cable -> cable.addLinks(all));
            links = all;
        }
        return links;
    }

    /** Looks an id up, for a caller who should have known it. */
    static <T> T named(Map<String, T> things, String kind, String id) {
        T thing = things.get(id);
        if (thing == null) {
            throw new IllegalArgumentException("no " + kind + " \"" + id + "\"");
        }
        return thing;
    }
}
