package dev.pliant.protocol;

/**
 * Turns a message into one binary WebSocket frame, and back. A frame is a byte for the type, then the fields. Bytes
 * after the last known field are skipped, so later releases may add fields as well as types.
 */
public final class Codec {
    /** The newest version of the protocol that this release speaks. */
    public static final int VERSION = 1;

    private Codec() {}

    public static byte[] encodeClient(ClientMessage message) {
        return ClientCodec.write(new WireWriter(), message).toBytes();
    }

    /** Reads what a client sent, or throws a {@link MalformedMessageException}. */
    public static ClientMessage decodeClient(byte[] frame) {
        return ClientCodec.read(new WireReader(frame));
    }

    public static byte[] encodeServer(ServerMessage message) {
        return ServerCodec.write(new WireWriter(), message).toBytes();
    }

    /** Reads what a server sent, or throws a {@link MalformedMessageException}. */
    public static ServerMessage decodeServer(byte[] frame) {
        return ServerCodec.read(new WireReader(frame));
    }
}
