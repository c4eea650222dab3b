package dev.pliant.protocol;

import dev.pliant.protocol.Snapshot.Contact;
import dev.pliant.protocol.Snapshot.Fastener;
import dev.pliant.protocol.Snapshot.Grip;
import dev.pliant.protocol.Snapshot.Hold;
import dev.pliant.protocol.Snapshot.Part;

/** The layout of a snapshot. New kinds of body go in new lists at its end. */
final class SnapshotCodec {
    private SnapshotCodec() {}

    static WireWriter write(WireWriter out, Snapshot snapshot) {
        return out.flag(snapshot.keyframe())
                .float64(snapshot.time())
                .list(snapshot.cables(), CableCodec::write)
                .list(snapshot.parts(), SnapshotCodec::writePart)
                .list(snapshot.holds(), SnapshotCodec::writeHold)
                .list(snapshot.grips(), SnapshotCodec::writeGrip)
                .list(snapshot.fasteners(), SnapshotCodec::writeFastener)
                .list(snapshot.gone(), WireWriter::text)
                .list(snapshot.contacts(), SnapshotCodec::writeContact);
    }

    static Snapshot read(WireReader in) {
        return new Snapshot(
                in.flag(),
                in.float64(),
                in.list(CableCodec::read),
                in.list(item -> new Part(item.text(), item.position(), item.rotation())),
                in.list(SnapshotCodec::readHold),
                in.list(SnapshotCodec::readGrip),
                in.list(SnapshotCodec::readFastener),
                in.list(WireReader::text),
                in.list(item -> new Contact(item.text(), item.text(), item.position(), item.vector32())));
    }

    private static void writePart(WireWriter out, Part part) {
        out.text(part.id()).position(part.position()).rotation(part.rotation());
    }

    private static void writeHold(WireWriter out, Hold hold) {
        out.text(hold.id()).position(hold.position()).vector32(hold.direction());
        out.vector32(hold.force()).vector32(hold.torque());
    }

    private static Hold readHold(WireReader in) {
        return new Hold(in.text(), in.position(), in.vector32(), in.vector32(), in.vector32());
    }

    private static void writeGrip(WireWriter out, Grip grip) {
        out.integer(grip.person()).integer(grip.hand()).text(grip.body()).float32(grip.at());
        out.integer(grip.sequence()).position(grip.point()).position(grip.target());
        out.vector32(grip.force()).flag(grip.atLimit());
        Placement ghost = grip.ghost();
        out.flag(ghost != null);
        if (ghost != null) {
            out.placement(ghost);
        }
    }

    private static Grip readGrip(WireReader in) {
        return new Grip(
                in.int32(),
                in.int32(),
                in.text(),
                in.float32(),
                in.int32(),
                in.position(),
                in.position(),
                in.vector32(),
                in.flag(),
                in.flag() ? in.placement() : null);
    }

    private static void writeFastener(WireWriter out, Fastener fastener) {
        out.text(fastener.id()).text(fastener.kind()).text(fastener.label()).flag(fastener.closed());
        out.placement(fastener.placement()).float32(fastener.radius());
        out.list(fastener.bodies(), WireWriter::text).vector32(fastener.force());
    }

    private static Fastener readFastener(WireReader in) {
        return new Fastener(
                in.text(),
                in.text(),
                in.text(),
                in.flag(),
                in.placement(),
                in.float32(),
                in.list(WireReader::text),
                in.vector32());
    }

    private static void writeContact(WireWriter out, Contact contact) {
        out.text(contact.first())
                .text(contact.second())
                .position(contact.position())
                .vector32(contact.force());
    }
}
