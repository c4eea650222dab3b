package dev.pliant.protocol;

import dev.pliant.protocol.ServerMessage.Avatars;
import dev.pliant.protocol.ServerMessage.Finding;
import dev.pliant.protocol.ServerMessage.Findings;
import dev.pliant.protocol.ServerMessage.MovedAvatar;
import dev.pliant.protocol.ServerMessage.Notice;
import dev.pliant.protocol.ServerMessage.People;
import dev.pliant.protocol.ServerMessage.Person;
import dev.pliant.protocol.ServerMessage.PointedAt;
import dev.pliant.protocol.ServerMessage.Pointers;
import dev.pliant.protocol.ServerMessage.Pong;
import dev.pliant.protocol.ServerMessage.Refusal;
import dev.pliant.protocol.ServerMessage.Status;
import dev.pliant.protocol.ServerMessage.Welcome;

/** The layout of each message from a server. A released type number or field never changes. */
final class ServerCodec {
    private static final int WELCOME = 1;
    private static final int SNAPSHOT = 2;
    private static final int FINDINGS = 3;
    private static final int PEOPLE = 4;
    private static final int POINTERS = 5;
    private static final int STATUS = 6;
    private static final int NOTICE = 7;
    private static final int REFUSAL = 8;
    private static final int PONG = 9;
    private static final int AVATARS = 10;

    private ServerCodec() {}

    static WireWriter write(WireWriter out, ServerMessage message) {
        if (message instanceof Welcome welcome) {
            out.octet(WELCOME).integer(welcome.version()).integer(welcome.you());
            return out.flag(welcome.mayTakePart()).float64(welcome.timeStep());
        }
        if (message instanceof Snapshot snapshot) {
            return SnapshotCodec.write(out.octet(SNAPSHOT), snapshot);
        }
        if (message instanceof Findings findings) {
            return out.octet(FINDINGS)
                    .list(findings.findings(), ServerCodec::writeFinding)
                    .integer(findings.omitted());
        }
        if (message instanceof People people) {
            return out.octet(PEOPLE).list(people.people(), ServerCodec::writePerson);
        }
        if (message instanceof Pointers pointers) {
            return out.octet(POINTERS).list(pointers.pointers(), ServerCodec::writePointer);
        }
        if (message instanceof Status status) {
            out.octet(STATUS).flag(status.paused()).text(status.pausedBy());
            return out.flag(status.resting()).float32(status.clockRate());
        }
        if (message instanceof Notice notice) {
            return out.octet(NOTICE).text(notice.kind()).text(notice.text());
        }
        if (message instanceof Refusal refusal) {
            return out.octet(REFUSAL)
                    .text(refusal.reason())
                    .integer(refusal.hand())
                    .text(refusal.text());
        }
        if (message instanceof Pong pong) {
            return out.octet(PONG).integer(pong.token());
        }
        if (message instanceof Avatars avatars) {
            return out.octet(AVATARS).list(avatars.changes(), ServerCodec::writeAvatar);
        }
        return out.octet(((UnknownMessage) message).type());
    }

    static ServerMessage read(WireReader in) {
        int type = in.octet();
        return switch (type) {
            case WELCOME -> new Welcome(in.int32(), in.int32(), in.flag(), in.float64());
            case SNAPSHOT -> SnapshotCodec.read(in);
            case FINDINGS -> new Findings(in.list(ServerCodec::readFinding), in.int32());
            case PEOPLE -> new People(in.list(ServerCodec::readPerson));
            case POINTERS -> new Pointers(in.list(item -> new PointedAt(item.int32(), item.position())));
            case STATUS -> new Status(in.flag(), in.text(), in.flag(), in.float32());
            case NOTICE -> new Notice(in.text(), in.text());
            case REFUSAL -> new Refusal(in.text(), in.int32(), in.text());
            case PONG -> new Pong(in.int32());
            case AVATARS -> new Avatars(in.list(item -> new MovedAvatar(item.int32(), AvatarCodec.read(item))));
            default -> new UnknownMessage(type);
        };
    }

    private static void writeFinding(WireWriter out, Finding finding) {
        out.text(finding.rule()).text(finding.body()).position(finding.position());
        out.float32(finding.value()).float32(finding.limit()).text(finding.message());
    }

    private static Finding readFinding(WireReader in) {
        return new Finding(in.text(), in.text(), in.position(), in.float32(), in.float32(), in.text());
    }

    private static void writePerson(WireWriter out, Person person) {
        out.integer(person.id()).text(person.name()).integer(person.color());
        out.text(person.role()).flag(person.mayTakePart());
    }

    private static Person readPerson(WireReader in) {
        return new Person(in.int32(), in.text(), in.int32(), in.text(), in.flag());
    }

    private static void writeAvatar(WireWriter out, MovedAvatar moved) {
        AvatarCodec.write(out.integer(moved.person()), moved.avatar());
    }

    private static void writePointer(WireWriter out, PointedAt pointer) {
        out.integer(pointer.person()).position(pointer.position());
    }
}
