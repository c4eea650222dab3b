package dev.pliant.protocol;

import org.jspecify.annotations.Nullable;

/** The layout of an avatar that may be absent, which is the same in both directions. */
final class AvatarCodec {
    private AvatarCodec() {}

    static WireWriter write(WireWriter out, @Nullable Avatar avatar) {
        out.flag(avatar != null);
        return avatar == null
                ? out
                : out.float32(avatar.scale()).placement(avatar.head()).list(avatar.hands(), AvatarCodec::writeHand);
    }

    static @Nullable Avatar read(WireReader in) {
        return in.flag() ? new Avatar(in.float32(), in.placement(), in.list(AvatarCodec::readHand)) : null;
    }

    private static void writeHand(WireWriter out, Avatar.Hand hand) {
        out.integer(hand.hand()).placement(hand.placement()).float32(hand.closure());
    }

    private static Avatar.Hand readHand(WireReader in) {
        return new Avatar.Hand(in.int32(), in.placement(), in.float32());
    }
}
