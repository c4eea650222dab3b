package dev.pliant.account;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.web.server.ResponseStatusException;

/** The one-time link that creates the first administrator. It is kept in memory only, so each start has its own. */
@Service
public class Setup {
    private final String token = Tokens.newSecret();
    private final People people;
    private final Passwords passwords;
    private final TransactionOperations transactions;

    Setup(People people, Passwords passwords, TransactionOperations transactions) {
        this.people = people;
        this.passwords = passwords;
        this.transactions = transactions;
    }

    /** The link's path, for as long as there is no administrator. */
    public Optional<String> path() {
        return people.hasAdministrator() ? Optional.empty() : Optional.of("/setup/" + token);
    }

    void check(String given) {
        if (people.hasAdministrator()) {
            throw new ResponseStatusException(HttpStatus.GONE, "Pliant is already set up. Sign in to go on.");
        }
        if (!Tokens.hash(given).equals(Tokens.hash(token))) {
            throw new ResponseStatusException(
                    HttpStatus.NOT_FOUND,
                    "This link is out of date. Use the one that Pliant printed when it last started.");
        }
    }

    synchronized Person complete(
            String given, @Nullable String username, @Nullable String name, @Nullable String password) {
        check(given);
        String hash = passwords.hash(password);
        return transactions.execute(transaction -> {
            String id = people.add(username, name, Role.ADMINISTRATOR).id();
            passwords.store(id, hash);
            return people.get(id);
        });
    }
}
