package dev.pliant.world;

import dev.pliant.dynamics.Site;
import dev.pliant.dynamics.StateTape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fastener that closes by itself on a piece that is brought near. Once opened it waits until the piece has been taken
 * away, or it would snap shut again at once.
 */
abstract sealed class Snap extends Fastener permits Clip, Connector {
    /** The piece must go this many times the reach away before it can snap in again. */
    private static final double AWAY = 1.5;

    /** A hand pulls a piece out from this many times the reach away. */
    static final double HAND_AWAY = 2.5;

    final Site site;
    final @Nullable Actor carrier;
    final double reach;
    private final double pullOut;
    private @Nullable Actor leaving;

    Snap(String id, String label, Site site, @Nullable Actor carrier, double reach, double pullOut) {
        super(id, label);
        this.site = site;
        this.carrier = carrier;
        this.reach = reach;
        this.pullOut = pullOut;
    }

    /** What it can hold. */
    abstract List<Actor> pieces();

    /** How far a piece is from where it would be held; anything beyond twice the reach will do for far. */
    abstract double distance(Actor piece);

    /** Whether the piece, at the point that {@link #distance} last found, is turned the right way. */
    abstract boolean aligned(Actor piece);

    /** Closes on the piece, at that point. */
    abstract void close(Actor piece);

    /** Whether a grip is so near that it pulls on the latch directly. */
    abstract boolean near(Grip grip);

    /** How stiff a hand beside it should be, in N/m: a stiffer one would tear the piece out with every tremor. */
    final double handStiffness() {
        return pullOut / (HAND_AWAY * reach);
    }

    /** Closes on a piece that is near and aligned, if it or the carrier is handled or this is the start. */
    final boolean snap(boolean atStart) {
        if (leaving != null && distance(leaving) > AWAY * reach) {
            leaving = null;
        }
        List<Actor> pieces = pieces();
        for (int i = 0; i < pieces.size(); i++) {
            Actor piece = pieces.get(i);
            boolean offered = atStart || piece.handled || (carrier != null && carrier.handled);
            if (offered && !piece.equals(leaving) && distance(piece) < reach && aligned(piece)) {
                close(piece);
                return true;
            }
        }
        return false;
    }

    @Override
    void open() {
        leaving = closed() ? links.get(0).first() : leaving;
        super.open();
    }

    final List<Actor> held() {
        return links.stream().map(Link::first).toList();
    }

    /** Saves or restores what it holds and what it waits for; the bodies must be in their places already. */
    final void transferLasting(StateTape tape) {
        int held = tape.transfer(closed() ? pieces().indexOf(links.get(0).first()) : -1);
        int left = tape.transfer(leaving == null ? -1 : pieces().indexOf(leaving));
        if (tape.restoring()) {
            if (closed()) {
                open();
            }
            if (held >= 0) {
                distance(pieces().get(held));
                close(pieces().get(held));
            }
            leaving = left < 0 ? null : pieces().get(left);
        }
    }
}
