package dev.pliant.room;

import dev.pliant.protocol.CloseCode;
import jakarta.websocket.Session;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.socket.BinaryMessage;
import org.springframework.web.socket.CloseStatus;
import org.springframework.web.socket.PingMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.adapter.standard.StandardWebSocketSession;

/** A WebSocket, with limits on what it takes in and on how long a write may wait. */
final class SocketLine implements Outbox.Line {
    private static final Logger LOG = LoggerFactory.getLogger(SocketLine.class);

    /** Tomcat's setting for how long a write may block, in ms. */
    private static final String SEND_TIMEOUT = "org.apache.tomcat.websocket.BLOCKING_SEND_TIMEOUT";

    private final WebSocketSession socket;

    SocketLine(WebSocketSession socket) {
        this.socket = socket;
        socket.setBinaryMessageSizeLimit(RoomLimits.MESSAGE_BYTES);
        Session tomcat = ((StandardWebSocketSession) socket).getNativeSession();
        tomcat.getUserProperties().put(SEND_TIMEOUT, RoomLimits.PATIENCE.toMillis());
    }

    @Override
    public void send(byte[] frame) throws IOException {
        socket.sendMessage(new BinaryMessage(frame));
    }

    @Override
    public void ping() throws IOException {
        socket.sendMessage(new PingMessage());
    }

    @Override
    public void close(CloseCode why) {
        try {
            socket.close(new CloseStatus(why.code(), why.reason()));
        } catch (IOException gone) {
            LOG.debug("A socket was gone before it could be closed", gone);
        }
    }
}
