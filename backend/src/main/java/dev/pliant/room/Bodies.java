package dev.pliant.room;

import dev.pliant.protocol.Codec;
import dev.pliant.protocol.Snapshot;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every body of a world at one moment, numbered within a run: the time from one reset or rollback to the next. */
final class Bodies {
    private final long run;
    private final long number;
    private final Snapshot all;

    /** What every client that keeps up is sent, so that it is encoded once. */
    private byte @Nullable [] sincePrevious;

    Bodies(long run, long number, Snapshot all) {
        this.run = run;
        this.number = number;
        this.all = all;
    }

    Snapshot all() {
        return all;
    }

    Bodies followedBy(Snapshot next) {
        return new Bodies(run, number + 1, next);
    }

    /** The encoded snapshot for a client that has {@code last}. */
    byte[] frameSince(@Nullable Bodies last) {
        if (last == null || last.run != run) {
            return Codec.encodeServer(all);
        }
        return last.number == number - 1 ? sharedChangesSince(last) : changesSince(last);
    }

    private synchronized byte[] sharedChangesSince(Bodies previous) {
        if (sincePrevious == null) {
            sincePrevious = changesSince(previous);
        }
        return sincePrevious;
    }

    private byte[] changesSince(Bodies last) {
        return Codec.encodeServer(new Snapshot(
                false,
                all.time(),
                changed(last.all.cables(), all.cables()),
                changed(last.all.parts(), all.parts()),
                changed(last.all.holds(), all.holds()),
                all.grips(),
                missing(last.all.fasteners(), all.fasteners(), Function.identity()),
                missing(all.fasteners(), last.all.fasteners(), Snapshot.Fastener::id),
                all.contacts()));
    }

    /** The keys that are among {@code wanted} and not among {@code present}. Ties come and go, so places do not match. */
    private static <K> List<K> missing(
            List<Snapshot.Fastener> present, List<Snapshot.Fastener> wanted, Function<Snapshot.Fastener, K> key) {
        Set<K> known = present.stream().map(key).collect(Collectors.toSet());
        return wanted.stream().map(key).filter(one -> !known.contains(one)).toList();
    }

    private static <T> List<T> changed(List<T> before, List<T> now) {
        return IntStream.range(0, now.size())
                .filter(i -> !now.get(i).equals(before.get(i)))
                .mapToObj(now::get)
                .toList();
    }
}
