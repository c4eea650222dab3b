package dev.pliant.account;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.springframework.stereotype.Component;

/** Slows the guessing of passwords, both for one username and from one address. Right passwords are not counted. */
@Component
class SignInLimit {
    /** Wrong tries a minute: enough for slips of the finger. */
    private static final int FOR_A_USERNAME = 5;

    /** Wrong tries a minute: a whole class may share one address. */
    private static final int FROM_AN_ADDRESS = 60;

    private static final String REFUSAL = "Too many wrong passwords. Wait a minute, then try again.";

    private final Tries byUsername = new Tries(FOR_A_USERNAME, REFUSAL);
    private final Tries byAddress = new Tries(FROM_AN_ADDRESS, REFUSAL);

    /** Runs the check of a password, or answers 429. */
    boolean attempt(String username, String address, BooleanSupplier check) {
        AtomicInteger fromAddress = byAddress.spend(address);
        AtomicInteger forUsername = byUsername.spend(username);
        boolean right = check.getAsBoolean();
        if (right) {
            fromAddress.decrementAndGet();
            forUsername.set(0);
        }
        return right;
    }
}
