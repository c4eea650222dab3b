package dev.pliant.room;

import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a client knows of a room from the frames that it was sent. */
class Mirror {
    private final List<ServerMessage> messages = new ArrayList<>();
    private final Map<String, Snapshot.Cable> cables = new HashMap<>();
    private final Map<String, Snapshot.Part> parts = new HashMap<>();
    private final Map<String, Snapshot.Hold> holds = new HashMap<>();
    private final Map<String, Snapshot.Fastener> fasteners = new HashMap<>();

    synchronized void receive(byte[] frame) {
        ServerMessage message = Codec.decodeServer(frame);
        messages.add(message);
        if (message instanceof Snapshot snapshot) {
            snapshot.cables().forEach(cable -> cables.put(cable.id(), cable));
            snapshot.parts().forEach(part -> parts.put(part.id(), part));
            snapshot.holds().forEach(hold -> holds.put(hold.id(), hold));
            if (snapshot.keyframe()) {
                fasteners.clear();
            }
            snapshot.fasteners().forEach(fastener -> fasteners.put(fastener.id(), fastener));
            snapshot.gone().forEach(fasteners::remove);
        }
    }

    synchronized <T> List<T> all(Class<T> type) {
        return messages.stream().filter(type::isInstance).map(type::cast).toList();
    }

    <T> T last(Class<T> type) {
        List<T> all = all(type);
        return all.get(all.size() - 1);
    }

    synchronized Snapshot.Cable cable(String id) {
        return cables.get(id);
    }

    synchronized Snapshot.Part part(String id) {
        return parts.get(id);
    }

    synchronized Snapshot.Hold hold(String id) {
        return holds.get(id);
    }

    synchronized Map<String, Snapshot.Fastener> fasteners() {
        return Map.copyOf(fasteners);
    }

    List<String> closed() {
        return fasteners().values().stream()
                .filter(Snapshot.Fastener::closed)
                .map(Snapshot.Fastener::id)
                .sorted()
                .toList();
    }

    synchronized List<Object> bodies() {
        return List.of(Map.copyOf(cables), Map.copyOf(parts), Map.copyOf(holds), fasteners());
    }

    List<Snapshot.Grip> grips() {
        return last(Snapshot.class).grips();
    }

    ServerMessage.Status status() {
        return last(ServerMessage.Status.class);
    }

    List<String> names() {
        return last(ServerMessage.People.class).people().stream()
                .map(ServerMessage.Person::name)
                .toList();
    }

    int id() {
        return last(ServerMessage.Welcome.class).you();
    }
}
