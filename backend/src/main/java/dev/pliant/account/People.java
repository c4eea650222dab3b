package dev.pliant.account;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.web.server.ResponseStatusException;

/** The accounts. Once there is an administrator who can sign in, there always is one. */
@Service
class People {
    private static final RowMapper<Person> PERSON = (row, number) -> new Person(
            row.getString("id"),
            row.getString("username"),
            row.getString("name"),
            Role.valueOf(row.getString("role")),
            row.getString("password_hash") == null);

    private final JdbcClient database;
    private final TransactionOperations transactions;
    private final GuestLinks guestLinks;
    private final ApplicationEventPublisher events;

    People(
            JdbcClient database,
            TransactionOperations transactions,
            GuestLinks guestLinks,
            ApplicationEventPublisher events) {
        this.database = database;
        this.transactions = transactions;
        this.guestLinks = guestLinks;
        this.events = events;
    }

    List<Person> list() {
        return database.sql("SELECT * FROM person ORDER BY LOWER(name), username")
                .query(PERSON)
                .list();
    }

    Optional<Person> find(String id) {
        return database.sql("SELECT * FROM person WHERE id = ?")
                .param(id)
                .query(PERSON)
                .optional();
    }

    Person get(String id) {
        return find(id).orElseThrow(
                        () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such person."));
    }

    Optional<Person> withUsername(String username) {
        return database.sql("SELECT * FROM person WHERE username = ?")
                .param(username)
                .query(PERSON)
                .optional();
    }

    boolean hasAdministrator() {
        return database.sql("SELECT COUNT(*) FROM person WHERE role = ? AND password_hash IS NOT NULL")
                        .param(Role.ADMINISTRATOR.name())
                        .query(Integer.class)
                        .single()
                > 0;
    }

    /** Adds somebody who cannot sign in until they are given a password. */
    Person add(@Nullable String username, @Nullable String name, Role role) {
        String checkedName = Names.checked(name, "name");
        Person person = new Person(Tokens.newId(), Names.username(username), checkedName, role, true);
        int added = database.sql("""
                        INSERT INTO person (id, username, name, role, created_at) VALUES (?, ?, ?, ?, ?)
                        ON CONFLICT (username) DO NOTHING""")
                .params(person.id(), person.username(), person.name(), role.name(), System.currentTimeMillis())
                .update();
        if (added == 0) {
            throw new ResponseStatusException(
                    HttpStatus.CONFLICT, "Somebody already has the username \"" + person.username() + "\".");
        }
        return person;
    }

    /** Changes what is not null. */
    Person change(String id, @Nullable String name, @Nullable Role role) {
        keepingAnAdministrator(() -> {
            Person person = get(id);
            database.sql("UPDATE person SET name = ?, role = ? WHERE id = ?")
                    .param(name == null ? person.name() : Names.checked(name, "name"))
                    .param((role == null ? person.role() : role).name())
                    .param(id)
                    .update();
        });
        if (role == Role.TRAINEE) {
            guestLinks.revokeAllBy(id);
        }
        return get(id);
    }

    void remove(String id) {
        keepingAnAdministrator(() -> database.sql("DELETE FROM person WHERE id = ?")
                .param(get(id).id())
                .update());
    }

    private void keepingAnAdministrator(Runnable change) {
        transactions.executeWithoutResult(transaction -> {
            change.run();
            if (!hasAdministrator()) {
                throw new ResponseStatusException(
                        HttpStatus.CONFLICT,
                        "This is the last administrator who can sign in. Make somebody else an administrator first.");
            }
        });
        events.publishEvent(new AccessChanged());
    }
}
