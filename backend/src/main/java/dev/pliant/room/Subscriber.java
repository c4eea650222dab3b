package dev.pliant.room;

import dev.pliant.protocol.CloseCode;
import dev.pliant.protocol.ServerMessage;

/** Follows a room. The stepping thread calls these methods, so none of them may wait for anything. */
interface Subscriber {
    /** The room as it is now, which makes every earlier picture needless. */
    void show(Picture picture);

    /** An event that must arrive, after the earlier ones and before any later picture. */
    void tell(ServerMessage event);

    void close(CloseCode why);
}
