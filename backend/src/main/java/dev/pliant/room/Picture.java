package dev.pliant.room;

import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
        ServerMessage.Pointers pointers) {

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
        return frames;
    }

    private void addIfChanged(List<byte[]> frames, @Nullable Picture last, Function<Picture, ServerMessage> aspect) {
        if (last == null || !aspect.apply(this).equals(aspect.apply(last))) {
            frames.add(Codec.encodeServer(aspect.apply(this)));
        }
    }
}
