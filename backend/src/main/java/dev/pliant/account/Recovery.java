package dev.pliant.account;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** The way back in when no administrator can sign in. It is for whoever starts the server, and has no route. */
@Service
public class Recovery {
    private final People people;
    private final Invitations invitations;

    Recovery(People people, Invitations invitations) {
        this.people = people;
        this.invitations = invitations;
    }

    /** The path of a new one-time link with which that person chooses a password; empty if there is no such person. */
    public Optional<String> resetPath(String username) {
        return people.withUsername(Names.spelling(username))
                .map(invitations::issue)
                .map(Invitations.Invitation::path);
    }

    /** Their usernames, for somebody who has forgotten that too. */
    public List<String> administrators() {
        return people.list().stream()
                .filter(person -> person.role() == Role.ADMINISTRATOR)
                .map(Person::username)
                .toList();
    }
}
