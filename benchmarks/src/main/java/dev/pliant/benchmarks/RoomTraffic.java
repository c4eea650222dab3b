package dev.pliant.benchmarks;

import dev.pliant.math.Vec3;
import dev.pliant.protocol.ClientMessage;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.Point;
import dev.pliant.protocol.Rotation;
import dev.pliant.protocol.ServerMessage;
import dev.pliant.protocol.Snapshot;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What a real server sends a real client: WebSocket frames with their headers, uncompressed, without TCP's own. */
final class RoomTraffic implements WebSocket.Listener {
    /** How long each state is watched, in s: three of the server's pings. */
    private static final int WATCH = 15;

    /** How long the cable may take to come to rest, in s. */
    private static final int SETTLING = 60;

    /** The time between a hand's moves, in ms: about a screen's frame. */
    private static final int FRAME = 16;

    private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong snapshots = new AtomicLong();
    private final CountDownLatch resting = new CountDownLatch(1);
    private volatile double clockRate = 1;

    private RoomTraffic() {}

    static void measure() throws IOException, InterruptedException {
        System.out.printf("%ntraffic: one client in a room of the same scene, %d s each%n", WATCH);
        try (ScratchServer server = new ScratchServer()) {
            RoomTraffic traffic = new RoomTraffic();
            WebSocket socket = server.join(Dunes.files(), traffic);
            send(socket, new ClientMessage.Hello(Codec.VERSION));
            traffic.watchRest(socket);
            traffic.watchDrag(socket);
        }
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket socket, ByteBuffer data, boolean last) {
        while (data.hasRemaining()) {
            frame.write(data.get());
        }
        if (last) {
            count(frame.size());
            note(Codec.decodeServer(frame.toByteArray()));
            frame.reset();
        }
        socket.request(1);
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onPing(WebSocket socket, ByteBuffer data) {
        count(data.remaining());
        socket.request(1);
        return null;
    }

    private void watchRest(WebSocket socket) throws InterruptedException {
        if (!resting.await(SETTLING, TimeUnit.SECONDS)) {
            System.out.printf("  The cable did not come to rest in %d s.%n", SETTLING);
        }
        // The last snapshot follows the status.
        TimeUnit.SECONDS.sleep(1);
        bytes.set(0);
        TimeUnit.SECONDS.sleep(WATCH);
        if (socket.isInputClosed()) {
            throw new IllegalStateException("The server closed the socket.");
        }
        System.out.printf("  resting  %,.1f bytes/s (the target is under 1,000)%n", (double) bytes.get() / WATCH);
    }

    private void watchDrag(WebSocket socket) throws InterruptedException {
        bytes.set(0);
        snapshots.set(0);
        send(socket, new ClientMessage.GrabCable(0, Dunes.CABLE, 0));
        long start = System.nanoTime();
        double seconds = 0;
        for (int sequence = 1; seconds < WATCH; sequence++) {
            Vec3 hand = Dunes.hand(seconds);
            Point position = new Point(hand.x(), hand.y(), hand.z());
            send(socket, new ClientMessage.MoveGrip(0, sequence, position, 0, Rotation.NONE));
            Thread.sleep(FRAME);
            seconds = 1e-9 * (double) (System.nanoTime() - start);
        }
        System.out.printf(
                "  dragged  %,.0f bytes/s in %.0f snapshots/s, with the room's clock at %.2f%n",
                bytes.doubleValue() / seconds, snapshots.doubleValue() / seconds, clockRate);
    }

    private void note(ServerMessage message) {
        if (message instanceof Snapshot) {
            snapshots.incrementAndGet();
        } else if (message instanceof ServerMessage.Status status) {
            clockRate = status.clockRate();
            if (status.resting()) {
                resting.countDown();
            }
        }
    }

    /** Adds a frame, with the header that RFC 6455 gives a payload of its length. */
    private void count(int payload) {
        bytes.addAndGet(payload + (payload < 126 ? 2L : payload < 65_536 ? 4L : 10L));
    }

    private static void send(WebSocket socket, ClientMessage message) {
        socket.sendBinary(ByteBuffer.wrap(Codec.encodeClient(message)), true).join();
    }
}
