package dev.pliant.room;

import dev.pliant.protocol.Avatar;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a room shows at one moment. Each is whole, and a client is sent its difference from the last one that this
 * client was sent; so a slow client may skip any number of them and still miss no body's last change.
 */
record Picture(
        ServerMessage.People people,
        ServerMessage.Status status,
        Bodies bodies,
        ServerMessage.Findings findings,
        ServerMessage.Pointers pointers,
        Map<Integer, Avatar> avatars) {

    /** The frames that bring a client from {@code last}, or from nothing, to this. */
    List<byte[]> framesSince(@Nullable Picture last) {
        List<byte[]> frames = new ArrayList<>();
        addIfChanged(frames, last, Picture::people);
        addIfChanged(frames, last, Picture::status);
        if (last == null || !bodies.equals(last.bodies)) {
            frames.add(bodies.frameSince(last == null ? null : last.bodies));
        }
        addIfChanged(frames, last, Picture::findings);
        addIfChanged(frames, last, Picture::pointers);
        List<ServerMessage.MovedAvatar> moved = avatarsSince(last == null ? Map.of() : last.avatars);
        if (!moved.isEmpty()) {
            frames.add(Codec.encodeServer(new ServerMessage.Avatars(moved)));
        }
        return frames;
    }

    /** Only those that changed, or a class in headsets would be sent every head whenever one of them moves. */
    private List<ServerMessage.MovedAvatar> avatarsSince(Map<Integer, Avatar> last) {
        return Stream.concat(last.keySet().stream(), avatars.keySet().stream())
                .distinct()
                .filter(person -> !Objects.equals(last.get(person), avatars.get(person)))
                .sorted()
                .map(person -> new ServerMessage.MovedAvatar(person, avatars.get(person)))
                .toList();
    }

    private void addIfChanged(List<byte[]> frames, @Nullable Picture last, Function<Picture, ServerMessage> aspect) {
        if (last == null || !aspect.apply(this).equals(aspect.apply(last))) {
            frames.add(Codec.encodeServer(aspect.apply(this)));
        }
    }
}
