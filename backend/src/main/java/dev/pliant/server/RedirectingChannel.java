package dev.pliant.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.tomcat.util.net.NioChannel;
import org.apache.tomcat.util.net.NioEndpoint;
import org.apache.tomcat.util.net.SecureNioChannel;
import org.apache.tomcat.util.net.SocketBufferHandler;

/**
 * A TLS connection that answers plain HTTP with a redirect to HTTPS on the same port. A browser tries HTTP first when
 * an address with a port is typed, and Tomcat would only say "Bad Request". No plain request reaches the application.
 */
final class RedirectingChannel extends SecureNioChannel {
    /** What Tomcat takes from a handshake to mean that the connection is to be closed. */
    private static final int CLOSE = -1;

    private static final Pattern PAGE = Pattern.compile("(?:GET|HEAD) (/[!-~]*) HTTP/1\\.[01]\r?\n");

    private static final Pattern HOST = Pattern.compile(
            "\nHost:[ \t]*([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d+)?[ \t]*\r?\n", Pattern.CASE_INSENSITIVE);

    private static final String ADVICE = "Pliant uses HTTPS here. Put https:// at the start of the address.\n";

    /** Public only because Tomcat makes it by its name. */
    public static final class Protocol extends Http11NioProtocol {
        public Protocol() {
            super(new NioEndpoint() {
                @Override
                protected NioChannel createChannel(SocketBufferHandler buffers) {
                    return new RedirectingChannel(buffers, this);
                }
            });
        }
    }

    private RedirectingChannel(SocketBufferHandler buffers, NioEndpoint endpoint) {
        super(buffers, endpoint);
    }

    /** Tomcat calls this whenever bytes arrive, until the client's first message is whole. */
    @Override
    protected int processSNI() throws IOException {
        if (sc.read(netInBuffer) < 0) {
            return CLOSE;
        }
        if (netInBuffer.position() == 0) {
            return SelectionKey.OP_READ;
        }
        // HTTP starts with the capitals of a method, and TLS with the byte 22.
        if (netInBuffer.get(0) < 'A' || netInBuffer.get(0) > 'Z') {
            return super.processSNI();
        }
        String request = ISO_8859_1.decode(netInBuffer.duplicate().flip()).toString();
        if (!request.contains("\n\r\n") && !request.contains("\n\n") && netInBuffer.hasRemaining()) {
            return SelectionKey.OP_READ;
        }
        sc.write(ByteBuffer.wrap(answer(request).getBytes(ISO_8859_1)));
        sc.shutdownOutput();
        return CLOSE;
    }

    /** The redirect is temporary, since the same port speaks plain HTTP again once the server runs without --lan. */
    private static String answer(String request) {
        Matcher page = PAGE.matcher(request);
        Matcher host = HOST.matcher(request);
        String status = "400 Bad Request";
        if (page.lookingAt() && host.find()) {
            String port = host.group(2) == null ? ":80" : host.group(2);
            status = "307 Temporary Redirect\r\nLocation: https://" + host.group(1) + port + page.group(1);
        }
        return "HTTP/1.1 " + status + "\r\nContent-Type: text/plain\r\nContent-Length: " + ADVICE.length()
                + "\r\nConnection: close\r\n\r\n" + (request.startsWith("HEAD ") ? "" : ADVICE);
    }
}
