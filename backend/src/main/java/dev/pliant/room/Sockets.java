package dev.pliant.room;

import dev.pliant.account.AccessChanged;
import dev.pliant.account.Visitor;
import dev.pliant.account.Visitors;
import dev.pliant.library.SceneDeleted;
import dev.pliant.protocol.CloseCode;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.event.TransactionalEventListener;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PongMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.handler.BinaryWebSocketHandler;
import org.springframework.web.socket.server.HandshakeHandler;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;
import org.springframework.web.socket.server.support.WebSocketHttpRequestHandler;

/** The server's WebSockets. It opens them, and keeps checking that each is alive and still allowed in its room. */
@Service
final class Sockets {
    /** The time between pings, and so also the longest that an expired link or sign-in goes unnoticed. */
    private static final Duration PATROL_PERIOD = Duration.ofSeconds(5);

    /** Sockets to one room: everyone in it may be reconnecting, but no room can use up the server's. */
    private static final int ROOM_SOCKETS = 2 * RoomLimits.PEOPLE;

    private final Rooms rooms;
    private final RoomStore store;
    private final RoomAccess access;
    private final Visitors visitors;
    private final Scheduler clock;
    private final HandshakeHandler handshake = new DefaultHandshakeHandler();
    private final Map<Handler, Connection> connections = new ConcurrentHashMap<>();
    private final AtomicBoolean recheckWaiting = new AtomicBoolean();
    private final ExecutorService patrol;

    /** A thread for each client that is being written to. What is asked of it after the shutdown is dropped. */
    private final ExecutorService writers = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            Daemons.named("room-writer-"),
            new ThreadPoolExecutor.DiscardPolicy());

    Sockets(Rooms rooms, RoomStore store, RoomAccess access, Visitors visitors, Scheduler clock) {
        this.rooms = rooms;
        this.store = store;
        this.access = access;
        this.visitors = visitors;
        this.clock = clock;
        patrol = Daemons.repeat("room-patrol-", PATROL_PERIOD, () -> patrol(clock.now()));
    }

    /** Turns a request into a socket to the room that the pass is for. */
    void open(Visitor visitor, RoomAccess.Pass pass, HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        if (!sameOrigin(request)) {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN, "A room can be joined only from its own pages.");
        }
        if (!"websocket".equalsIgnoreCase(request.getHeader(HttpHeaders.UPGRADE))) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "This address takes only WebSocket handshakes.");
        }
        long toRoom = connections.keySet().stream()
                .filter(other -> other.pass.room().id().equals(pass.room().id()))
                .count();
        if (connections.size() >= RoomLimits.SOCKETS || toRoom >= ROOM_SOCKETS) {
            throw new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE, CloseCode.FULL.reason());
        }
        new WebSocketHttpRequestHandler(new Handler(visitor, pass), handshake).handleRequest(request, response);
    }

    void patrol(long now) {
        connections.values().forEach(connection -> connection.checkPulse(now));
        recheckEveryone();
    }

    @TransactionalEventListener(
            classes = {AccessChanged.class, SceneDeleted.class},
            fallbackExecution = true)
    void accessChanged() {
        if (!patrol.isShutdown() && !recheckWaiting.getAndSet(true)) {
            patrol.execute(this::recheckEveryone);
        }
    }

    /** Tells everyone to come back, while the web server can still carry that. */
    @EventListener(ContextClosedEvent.class)
    @Order(0)
    void stop() throws InterruptedException {
        patrol.shutdown();
        connections.values().forEach(connection -> connection.close(CloseCode.RESTARTING));
        writers.shutdown();
        writers.awaitTermination(1, TimeUnit.SECONDS);
    }

    private void recheckEveryone() {
        recheckWaiting.set(false);
        connections.forEach((handler, connection) -> handler.objection().ifPresent(connection::close));
    }

    /** Programs other than browsers send no origin, and no browser's cookies either. */
    private static boolean sameOrigin(HttpServletRequest request) {
        try {
            return !CorsUtils.isCorsRequest(request);
        } catch (IllegalArgumentException | IllegalStateException unreadable) {
            return false;
        }
    }

    /** Joins one socket to its connection, and remembers on what terms it was let in. */
    private final class Handler extends BinaryWebSocketHandler {
        private final Visitor visitor;
        private final RoomAccess.Pass pass;

        Handler(Visitor visitor, RoomAccess.Pass pass) {
            this.visitor = visitor;
            this.pass = pass;
        }

        @Override
        public void afterConnectionEstablished(WebSocketSession socket) {
            connections.put(this, new Connection(new SocketLine(socket), writers, this::seat, clock.now()));
        }

        @Override
        protected void handleBinaryMessage(WebSocketSession socket, BinaryMessage message) {
            byte[] frame = new byte[message.getPayloadLength()];
            message.getPayload().get(frame);
            ifOpen(connection -> connection.receive(frame, clock.now()));
        }

        @Override
        protected void handlePongMessage(WebSocketSession socket, PongMessage message) {
            ifOpen(connection -> connection.pong(clock.now()));
        }

        @Override
        public void afterConnectionClosed(WebSocketSession socket, CloseStatus status) {
            // The socket is closed already, so the code goes nowhere; this frees the seat.
            ifOpen(connection -> connection.close(CloseCode.STALLED));
            connections.remove(this);
        }

        /** Why the terms no longer hold, if they do not. */
        Optional<CloseCode> objection() {
            Optional<RoomAccess.Pass> now =
                    visitors.refresh(visitor).flatMap(current -> access.passFor(current, pass.room()));
            if (store.find(pass.room().id()).isEmpty()) {
                return Optional.of(CloseCode.DELETED);
            }
            if (now.isEmpty()) {
                return Optional.of(CloseCode.ACCESS_ENDED);
            }
            return now.get().equals(pass) ? Optional.empty() : Optional.of(CloseCode.ACCESS_CHANGED);
        }

        private Optional<Seat> seat(Subscriber subscriber) {
            Optional<CloseCode> objection = objection();
            objection.ifPresent(subscriber::close);
            return objection.isPresent() ? Optional.empty() : rooms.join(pass.room(), pass.participant(), subscriber);
        }

        private void ifOpen(Consumer<Connection> action) {
            Optional.ofNullable(connections.get(this)).ifPresent(action);
        }
    }
}
