package dev.pliant.room;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A TCP proxy on loopback that stands for a far server: 150 ms of round trip, and up to 15 ms more or less each way. */
final class SlowProxy implements AutoCloseable {
    private static final long ONE_WAY = TimeUnit.MILLISECONDS.toNanos(75);
    private static final long JITTER = TimeUnit.MILLISECONDS.toNanos(15);

    private final URI server;
    private final ServerSocket door;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final Random random = new Random(1);

    SlowProxy(URI server) throws IOException {
        this.server = server;
        door = new ServerSocket(0, 0, InetAddress.getByName(server.getHost()));
        threads.execute(() -> untilClosed(this::accept));
    }

    /** The address of one of the server's pages, by way of this. */
    String address(String path) {
        return "http://" + server.getHost() + ":" + door.getLocalPort() + path;
    }

    private void accept() throws IOException {
        while (!door.isClosed()) {
            Socket near = door.accept();
            sockets.add(near);
            Socket far = new Socket(server.getHost(), server.getPort());
            sockets.add(far);
            threads.execute(() -> untilClosed(() -> carry(near, far)));
            threads.execute(() -> untilClosed(() -> carry(far, near)));
        }
    }

    /** One writer keeps the bytes in order, so a late piece holds up those behind it, as on a real line. */
    private void carry(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        ExecutorService writer = Executors.newSingleThreadExecutor();
        try {
            byte[] buffer = new byte[1 << 16];
            int count;
            while ((count = from.getInputStream().read(buffer)) >= 0) {
                byte[] piece = Arrays.copyOf(buffer, count);
                long due = System.nanoTime() + ONE_WAY + random.nextLong(-JITTER, JITTER);
                writer.execute(() -> untilClosed(() -> {
                    TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
                    to.getOutputStream().write(piece);
                }));
            }
        } finally {
            writer.execute(() -> untilClosed(to::shutdownOutput));
            writer.shutdown();
        }
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private static void untilClosed(Work work) {
        try {
            work.run();
        } catch (IOException | InterruptedException closed) {
            // One end has gone, which the other finds out by itself.
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }
}
