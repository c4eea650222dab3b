package dev.pliant.room;

import static org.awaitility.Awaitility.await;

import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.server.Client;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** A real WebSocket to a room, opened with a client's cookies. */
final class SocketClient extends Mirror implements WebSocket.Listener, AutoCloseable {
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private final CompletableFuture<Integer> closeCode = new CompletableFuture<>();
    private final WebSocket socket;
    private volatile boolean reading = true;

    /** Connects, and says nothing. {@code origin} is that of a browser's page; null for the server's own. */
    SocketClient(Client who, String room, String origin) {
        URI http = who.request("/api/v1/rooms/" + room + "/socket").build().uri();
        socket = HTTP.newWebSocketBuilder()
                .header("Cookie", who.cookieHeader())
                .header("Origin", origin == null ? "http://" + http.getAuthority() : origin)
                .buildAsync(URI.create("ws://" + http.getAuthority() + http.getPath()), this)
                .join();
    }

    /** Connects, says hello, and waits for the whole first picture. */
    static SocketClient join(Client who, String room) {
        SocketClient client = new SocketClient(who, room, null);
        client.say(new ClientMessage.Hello(Codec.VERSION));
        until(() -> !client.all(ServerMessage.Pointers.class).isEmpty());
        return client;
    }

    /** The HTTP status with which the server answers a handshake. */
    static int handshake(Client who, String room, String origin) {
        try {
            new SocketClient(who, room, origin).close();
            return 101;
        } catch (CompletionException refused) {
            return ((WebSocketHandshakeException) refused.getCause())
                    .getResponse()
                    .statusCode();
        }
    }

    static void until(Callable<Boolean> state) {
        await().pollInterval(Duration.ofMillis(10)).atMost(PATIENCE).until(state);
    }

    void say(ClientMessage... messages) {
        for (ClientMessage message : messages) {
            sendBytes(Codec.encodeClient(message));
        }
    }

    void sendBytes(byte[] bytes) {
        socket.sendBinary(ByteBuffer.wrap(bytes), true).join();
    }

    void sendText(String text) {
        socket.sendText(text, true).join();
    }

    void stopReading() {
        reading = false;
    }

    void readOn() {
        reading = true;
        socket.request(1);
    }

    boolean isClosed() {
        return closeCode.isDone();
    }

    /** Waits for the server to close the socket. */
    int closeCode() {
        return closeCode.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    /** Vanishes without a word, as a closed laptop does. */
    @Override
    public void close() {
        socket.abort();
    }

    @Override
    public CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
        byte[] piece = new byte[data.remaining()];
        data.get(piece);
        frame.writeBytes(piece);
        if (last) {
            receive(frame.toByteArray());
            frame.reset();
        }
        if (reading) {
            from.request(1);
        }
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
        closeCode.complete(code);
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
        closeCode.completeExceptionally(error);
    }
}
