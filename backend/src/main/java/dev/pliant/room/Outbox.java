package dev.pliant.room;

import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.Codec;
import dev.pliant.protocol.ServerMessage;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What waits to go to one client: a slot for the newest picture, and a bounded queue of events. One writer at a time
 * empties it, on a thread that is borrowed for as long as there is something to write. Only that thread ever waits for
 * the client.
 */
final class Outbox implements Subscriber {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);

    /** The way to a client. Each call may block for a bounded time. */
    interface Line {
        void send(byte[] frame) throws IOException;

        void ping() throws IOException;

        void close(CloseCode why);
    }

    private interface Write {
        void run() throws IOException;
    }

    private final Line line;
    private final Executor writers;
    private final Runnable onClose;
    private final Queue<Write> events = new ArrayDeque<>();
    private @Nullable Picture newest;
    private boolean writing;
    private boolean closed;

    /** Only the writer touches this. */
    private @Nullable Picture sent;

    /** {@code onClose} runs as soon as closing is decided, even if the writer is stuck. */
    Outbox(Line line, Executor writers, Runnable onClose) {
        this.line = line;
        this.writers = writers;
        this.onClose = onClose;
    }

    @Override
    public synchronized void show(Picture picture) {
        if (!closed) {
            newest = picture;
            startWriter();
        }
    }

    @Override
    public void tell(ServerMessage event) {
        enqueue(() -> line.send(Codec.encodeServer(event)));
    }

    void ping() {
        enqueue(line::ping);
    }

    /** Drops whatever waits, so that someone who has lost access is shown nothing more. */
    @Override
    public void close(CloseCode why) {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
            newest = null;
            events.clear();
            events.add(() -> line.close(why));
            startWriter();
        }
        onClose.run();
    }

    synchronized boolean isClosed() {
        return closed;
    }

    private void enqueue(Write write) {
        synchronized (this) {
            if (!closed && events.size() < RoomLimits.QUEUED) {
                events.add(write);
                startWriter();
                return;
            }
        }
        close(CloseCode.STALLED);
    }

    private void startWriter() {
        if (!writing) {
            writing = true;
            writers.execute(this::drain);
        }
    }

    private void drain() {
        for (Write write = next(); write != null; write = next()) {
            try {
                write.run();
            } catch (IOException | IllegalStateException gone) {
                LOG.debug("A client could not be written to", gone);
                close(CloseCode.STALLED);
            } catch (RuntimeException fault) {
                LOG.error("A message could not be encoded", fault);
                close(CloseCode.FAILED);
            }
        }
    }

    private synchronized @Nullable Write next() {
        Write write = events.poll();
        Picture picture = newest;
        if (write == null && picture != null) {
            newest = null;
            return () -> send(picture);
        }
        writing = write != null;
        return write;
    }

    private void send(Picture picture) throws IOException {
        for (byte[] frame : picture.framesSince(sent)) {
            line.send(frame);
        }
        sent = picture;
    }
}
