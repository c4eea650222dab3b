package dev.pliant.world;

import dev.pliant.contact.Contacts;
import dev.pliant.contact.Overlaps;
import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.math.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts a world's actors into islands, and keeps those that have not changed. */
final class Islands {
    private final Rig rig;
    private final Overlaps overlaps;
    private final IntList touching = new IntList();

    /** For each actor, one before it in its island, or itself if it is the first. */
    private final int[] leaders;

    private final int[] groupedLeaders;
    private List<Link> groupedLinks = new ArrayList<>();
    private List<Island> islands = List.of();
    private Map<Makeup, Island> byMakeup = Map.of();

    private record Makeup(List<Actor> actors, List<EnergyTerm> links) {}

    Islands(Rig rig, Overlaps overlaps) {
        this.rig = rig;
        this.overlaps = overlaps;
        leaders = new int[rig.actors.size()];
        groupedLeaders = new int[leaders.length];
        Arrays.fill(groupedLeaders, -1);
    }

    List<Island> all() {
        return islands;
    }

    /** Groups the actors by their links and contacts. */
    void group() {
        for (int i = 0; i < leaders.length; i++) {
            leaders[i] = i;
        }
        List<Link> links = rig.links();
        for (int i = 0; i < links.size(); i++) {
            unite(links.get(i).first().index, links.get(i).second().index);
        }
        touching.clear();
        for (int i = 0; i < rig.colliders.size(); i++) {
            Contacts.addTouching(rig.colliders.get(i), touching);
        }
        uniteColliders(touching);
        rebuild();
        for (int i = 0; i < islands.size(); i++) {
            islands.get(i).done = false;
        }
    }

    /** Joins the islands of colliders that have met, and takes back the step of any that had made it. */
    void merge(IntList colliderPairs) {
        for (int i = 0; i < colliderPairs.size(); i++) {
            Actor met = rig.actorOfCollider(colliderPairs.get(i));
            met.wake();
            for (Island island : islands) {
                if (island.done && island.actors.contains(met)) {
                    island.undo();
                    island.done = false;
                }
            }
        }
        uniteColliders(colliderPairs);
        rebuild();
    }

    private void uniteColliders(IntList pairs) {
        for (int i = 0; i < pairs.size(); i += 2) {
            unite(rig.actorOfCollider(pairs.get(i)).index, rig.actorOfCollider(pairs.get(i + 1)).index);
        }
    }

    private int leader(int actor) {
        int leader = actor;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    private void unite(int one, int other) {
        int first = leader(one);
        int second = leader(other);
        leaders[Math.max(first, second)] = Math.min(first, second);
    }

    private void rebuild() {
        for (int i = 0; i < leaders.length; i++) {
            leaders[i] = leader(i);
        }
        if (Arrays.equals(leaders, groupedLeaders) && rig.links().equals(groupedLinks)) {
            return;
        }
        System.arraycopy(leaders, 0, groupedLeaders, 0, leaders.length);
        groupedLinks = rig.links();
        Map<Integer, Makeup> makeups = new TreeMap<>();
        rig.actors.forEach(actor -> makeupOf(actor, makeups).actors.add(actor));
        groupedLinks.forEach(link -> makeupOf(link.first(), makeups).links.add(link.term()));
        Map<Makeup, Island> kept = new LinkedHashMap<>();
        for (Makeup makeup : makeups.values()) {
            Island island = byMakeup.get(makeup);
            kept.put(makeup, island != null ? island : build(makeup));
        }
        byMakeup = kept;
        islands = List.copyOf(kept.values());
    }

    private Makeup makeupOf(Actor actor, Map<Integer, Makeup> makeups) {
        return makeups.computeIfAbsent(
                leaders[actor.index], leader -> new Makeup(new ArrayList<>(), new ArrayList<>()));
    }

    private Island build(Makeup makeup) {
        List<Script> scripts = rig.scripts.stream()
                .filter(script -> makeup.actors.contains(script.actor()))
                .toList();
        return new Island(makeup.actors, makeup.links, scripts, rig, overlaps);
    }
}
