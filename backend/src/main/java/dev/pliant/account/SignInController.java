package dev.pliant.account;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The ways in and out for a person's browser. These routes serve our own pages and are no part of the REST API. */
@Hidden
@RestController
@RequestMapping("/auth")
class SignInController {
    private final Visitors visitors;
    private final People people;
    private final Passwords passwords;
    private final SignInLimit limit;
    private final Setup setup;
    private final Invitations invitations;

    record Form(
            @Nullable String username,
            @Nullable String name,
            @Nullable String password) {}

    record ServerState(boolean setUp) {}

    SignInController(
            Visitors visitors,
            People people,
            Passwords passwords,
            SignInLimit limit,
            Setup setup,
            Invitations invitations) {
        this.visitors = visitors;
        this.people = people;
        this.passwords = passwords;
        this.limit = limit;
        this.setup = setup;
        this.invitations = invitations;
    }

    @GetMapping("/sign-in")
    ServerState state() {
        return new ServerState(people.hasAdministrator());
    }

    @PostMapping("/sign-in")
    Person signIn(@RequestBody Form form, HttpServletRequest request) {
        String username = Names.username(form.username());
        if (!limit.attempt(username, request.getRemoteAddr(), () -> passwords.matches(username, form.password()))) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "The username or the password is wrong.");
        }
        return signedIn(people.withUsername(username).orElseThrow(), request);
    }

    @PostMapping("/sign-out")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void signOut(HttpServletRequest request) {
        visitors.signOut(request);
    }

    @GetMapping("/setup/{token}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void checkSetup(@PathVariable String token) {
        setup.check(token);
    }

    @PostMapping("/setup/{token}")
    Person setUp(@PathVariable String token, @RequestBody Form form, HttpServletRequest request) {
        return signedIn(setup.complete(token, form.username(), form.name(), form.password()), request);
    }

    @GetMapping("/invitation/{token}")
    Person invitee(@PathVariable String token) {
        return invitations.invitee(token);
    }

    @PostMapping("/invitation/{token}")
    Person accept(@PathVariable String token, @RequestBody Form form, HttpServletRequest request) {
        return signedIn(invitations.accept(token, form.password()), request);
    }

    private Person signedIn(Person person, HttpServletRequest request) {
        visitors.signIn(request, person);
        return person;
    }
}
