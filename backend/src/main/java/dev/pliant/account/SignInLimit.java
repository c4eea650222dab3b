package dev.pliant.account;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponseException;

/** Slows the guessing of passwords, both for one username and from one address. Right passwords are not counted. */
@Component
class SignInLimit {
    /** Counted from the first wrong try. Short, since anybody can spend somebody else's tries. */
    private static final Duration WINDOW = Duration.ofMinutes(1);

    /** Wrong tries in a window: enough for slips of the finger. */
    private static final int FOR_A_USERNAME = 5;

    /** Wrong tries in a window: a whole class may share one address. */
    private static final int FROM_AN_ADDRESS = 60;

    /** Bounds the memory that invented usernames can take to a few megabytes. */
    private static final int MOST_COUNTERS = 20_000;

    private final Cache<String, AtomicInteger> tries = Caffeine.newBuilder()
            .expireAfterWrite(WINDOW)
            .maximumSize(MOST_COUNTERS)
            .build();

    /** Runs the check of a password, or answers 429. A try counts from its start, so parallel ones gain nothing. */
    boolean attempt(String username, String address, BooleanSupplier check) {
        AtomicInteger fromAddress = spend("address " + address, FROM_AN_ADDRESS);
        AtomicInteger forUsername = spend("username " + username, FOR_A_USERNAME);
        boolean right = check.getAsBoolean();
        if (right) {
            fromAddress.decrementAndGet();
            forUsername.set(0);
        }
        return right;
    }

    private AtomicInteger spend(String key, int allowed) {
        AtomicInteger count = tries.get(key, unused -> new AtomicInteger());
        if (count.incrementAndGet() > allowed) {
            ErrorResponseException refusal = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
            refusal.setDetail("Too many wrong passwords. Wait a minute, then try again.");
            refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, Long.toString(WINDOW.toSeconds()));
            throw refusal;
        }
        return count;
    }
}
