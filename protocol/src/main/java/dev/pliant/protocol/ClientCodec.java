package dev.pliant.protocol;

import dev.pliant.protocol.ClientMessage.GrabCable;
import dev.pliant.protocol.ClientMessage.GrabPart;
import dev.pliant.protocol.ClientMessage.Hello;
import dev.pliant.protocol.ClientMessage.MoveAvatar;
import dev.pliant.protocol.ClientMessage.MoveGrip;
import dev.pliant.protocol.ClientMessage.Pause;
import dev.pliant.protocol.ClientMessage.Ping;
import dev.pliant.protocol.ClientMessage.Pointer;
import dev.pliant.protocol.ClientMessage.Release;
import dev.pliant.protocol.ClientMessage.Reset;
import dev.pliant.protocol.ClientMessage.Tie;
import dev.pliant.protocol.ClientMessage.Unfasten;

/** The layout of each message from a client. A released type number or field never changes. */
final class ClientCodec {
    private static final int HELLO = 1;
    private static final int GRAB_CABLE = 2;
    private static final int GRAB_PART = 3;
    private static final int MOVE_GRIP = 4;
    private static final int RELEASE = 5;
    private static final int POINTER = 6;
    private static final int PAUSE = 7;
    private static final int RESET = 8;
    private static final int PING = 9;
    private static final int UNFASTEN = 10;
    private static final int TIE = 11;
    private static final int MOVE_AVATAR = 12;

    private ClientCodec() {}

    static WireWriter write(WireWriter out, ClientMessage message) {
        if (message instanceof Hello hello) {
            return out.octet(HELLO).integer(hello.version());
        }
        if (message instanceof GrabCable grab) {
            return out.octet(GRAB_CABLE).integer(grab.hand()).text(grab.cable()).float64(grab.at());
        }
        if (message instanceof GrabPart grab) {
            return out.octet(GRAB_PART).integer(grab.hand()).text(grab.part()).vector64(grab.point());
        }
        if (message instanceof MoveGrip move) {
            out.octet(MOVE_GRIP).integer(move.hand()).integer(move.sequence());
            return out.vector64(move.position()).float64(move.twist()).rotation(move.turn());
        }
        if (message instanceof Release release) {
            return out.octet(RELEASE).integer(release.hand());
        }
        if (message instanceof Pointer pointer) {
            Point position = pointer.position();
            out.octet(POINTER).flag(position != null);
            return position == null ? out : out.vector32(position);
        }
        if (message instanceof Pause pause) {
            return out.octet(PAUSE).flag(pause.paused());
        }
        if (message instanceof Reset) {
            return out.octet(RESET);
        }
        if (message instanceof Ping ping) {
            return out.octet(PING).integer(ping.token());
        }
        if (message instanceof Unfasten unfasten) {
            return out.octet(UNFASTEN).text(unfasten.fastener());
        }
        if (message instanceof Tie tie) {
            return out.octet(TIE).text(tie.cable()).float64(tie.at());
        }
        if (message instanceof MoveAvatar move) {
            return AvatarCodec.write(out.octet(MOVE_AVATAR), move.avatar());
        }
        return out.octet(((UnknownMessage) message).type());
    }

    static ClientMessage read(WireReader in) {
        int type = in.octet();
        return switch (type) {
            case HELLO -> new Hello(in.int32());
            case GRAB_CABLE -> new GrabCable(in.int32(), in.text(), in.float64());
            case GRAB_PART -> new GrabPart(in.int32(), in.text(), in.vector64());
            case MOVE_GRIP -> new MoveGrip(in.int32(), in.int32(), in.vector64(), in.float64(), in.rotation());
            case RELEASE -> new Release(in.int32());
            case POINTER -> new Pointer(in.flag() ? in.vector32() : null);
            case PAUSE -> new Pause(in.flag());
            case RESET -> new Reset();
            case PING -> new Ping(in.int32());
            case UNFASTEN -> new Unfasten(in.text());
            case TIE -> new Tie(in.text(), in.float64());
            case MOVE_AVATAR -> new MoveAvatar(AvatarCodec.read(in));
            default -> new UnknownMessage(type);
        };
    }
}
