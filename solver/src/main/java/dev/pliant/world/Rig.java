package dev.pliant.world;

import dev.pliant.cable.Hold;
import dev.pliant.cable.Rod;
import dev.pliant.contact.Collider;
import dev.pliant.dynamics.Body;
import dev.pliant.rigid.RigidBody;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bodies of a world and all that acts on them, as {@link RigBuilder} makes them from a scene. */
final class Rig {
    final List<Actor> actors = new ArrayList<>();

    /** In the order of their ids, fixed parts included. */
    final List<Collider> colliders = new ArrayList<>();

    final List<Script> scripts = new ArrayList<>();
    final Map<String, Rod> cables = new LinkedHashMap<>();
    final Map<String, RigidBody> parts = new LinkedHashMap<>();
    final Map<String, Hold> holds = new LinkedHashMap<>();

    private final Map<String, Actor> actorsById = new HashMap<>();
    private final Map<Rod, List<Hold>> holdsByRod = new HashMap<>();
    private final List<String> colliderIds = new ArrayList<>();
    private final List<@Nullable Actor> colliderActors = new ArrayList<>();
    private final List<Link> lasting = new ArrayList<>();
    private List<Link> grips = List.of();
    private List<Link> links = List.of();

    /** Adds a body that can move. Its collider, if it has one, must have the next free id. */
    Actor addActor(String id, Body body, @Nullable Collider collider) {
        Actor actor = new Actor(actors.size(), body, collider);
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

    void addHold(String id, Hold hold) {
        holds.put(id, hold);
        holdsByRod.computeIfAbsent(hold.rod(), rod -> new ArrayList<>()).add(hold);
    }

    List<Hold> holdsOn(Rod rod) {
        return holdsByRod.getOrDefault(rod, List.of());
    }

    void addLink(Link link) {
        lasting.add(link);
        links = List.of();
    }

    void setGrips(List<Link> newGrips) {
        grips = newGrips;
        links = List.of();
    }

    /** The links in force, in an order that depends only on which they are; the same list until that changes. */
    List<Link> links() {
        if (links.isEmpty() && !(lasting.isEmpty() && grips.isEmpty())) {
            links = new ArrayList<>(lasting);
            links.addAll(grips);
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
