package dev.pliant.protocol;

/** Why a room closed a socket. Codes from 4000 to 4099 invite the client back; those from 4100 do not. */
public enum CloseCode {
    RESTARTING(4000, "The server is restarting."),
    STALLED(4001, "The connection was too slow or went silent."),
    FULL(4002, "The room or the server is full."),
    FAILED(4003, "The room could not be run."),
    ACCESS_CHANGED(4004, "What you may do has changed."),
    ACCESS_ENDED(4100, "Your link or sign-in is no longer valid."),
    DELETED(4101, "The room was deleted."),
    VERSION(4102, "This client's protocol version is not supported."),
    MALFORMED(4103, "A message could not be read."),
    FLOOD(4104, "Too many messages were sent.");

    private final int code;
    private final String reason;

    CloseCode(int code, String reason) {
        this.code = code;
        this.reason = reason;
    }

    public int code() {
        return code;
    }

    /** A sentence for people, sent as the close frame's reason. */
    public String reason() {
        return reason;
    }

    /**
     * Whether to try again after a socket closed with this code, be it one of these, a later release's or RFC 6455's.
     * Of the last, only 1002, 1003, 1007 and 1009 blame the client, which would do the same again.
     */
    public static boolean invitesReconnection(int code) {
        return code < 4100 && code != 1002 && code != 1003 && code != 1007 && code != 1009;
    }
}
