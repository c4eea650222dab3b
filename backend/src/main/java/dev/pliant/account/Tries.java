package dev.pliant.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.ErrorResponseException;

/** Counts guesses at a secret, and allows so many a minute for each key. */
final class Tries {
    /** Counted from the first try. Short, since anybody can spend somebody else's tries. */
    private static final Duration WINDOW = Duration.ofMinutes(1);

    /** Bounds the memory that invented keys can take to a few megabytes. */
    private static final int MOST_COUNTERS = 20_000;

    private final Cache<String, AtomicInteger> counts = Caffeine.newBuilder()
            .expireAfterWrite(WINDOW)
            .maximumSize(MOST_COUNTERS)
            .build();

    private final int allowed;
    private final String refusal;

    Tries(int allowed, String refusal) {
        this.allowed = allowed;
        this.refusal = refusal;
    }

    /**
     * Counts a try before it is checked, so that parallel ones gain nothing, or answers 429.
     *
     * @return the count, to lower if the guess was right
     */
    AtomicInteger spend(String key) {
        AtomicInteger count = counts.get(key, unused -> new AtomicInteger());
        if (count.incrementAndGet() > allowed) {
            count.decrementAndGet();
            ErrorResponseException tooMany = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
            tooMany.setDetail(refusal);
            tooMany.getHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(WINDOW.toSeconds()));
            throw tooMany;
        }
        return count;
    }
}
