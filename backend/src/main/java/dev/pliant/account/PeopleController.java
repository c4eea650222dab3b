package dev.pliant.account;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "People", description = "Accounts and roles. For administrators only.")
@RestController
@RequestMapping("/api/v1/people")
class PeopleController {
    private final People people;
    private final Invitations invitations;

    @Schema(description = "Somebody to add.")
    record NewPerson(
            @Schema(description = "What they will sign in with; case does not matter.", requiredMode = REQUIRED)
            @Nullable
            String username,

            @Schema(description = "What others will see.", requiredMode = REQUIRED) @Nullable
            String name,

            @Schema(description = "Trainee if left out.") @Nullable
            Role role) {}

    @Schema(description = "What is left out stays as it is.")
    record PersonChange(@Nullable String name, @Nullable Role role) {}

    PeopleController(People people, Invitations invitations) {
        this.people = people;
        this.invitations = invitations;
    }

    /** Spring runs this before every route of the class. */
    @ModelAttribute
    void requireAdministrator(@AuthenticationPrincipal Visitor visitor) {
        visitor.require(Role.ADMINISTRATOR, "manage people");
    }

    @Operation(summary = "List everybody with an account")
    @GetMapping
    List<Person> listPeople() {
        return people.list();
    }

    @Operation(
            summary = "Add a person",
            description = "Send them the invitation. Answers 409 if the username is taken.")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Invitations.Invitation addPerson(@RequestBody NewPerson person) {
        Role role = Objects.requireNonNullElse(person.role(), Role.TRAINEE);
        return invitations.issue(people.add(person.username(), person.name(), role));
    }

    @Operation(
            summary = "Change a person's name or role",
            description = "Applies at once. Answers 409 if it would leave no administrator.")
    @PatchMapping("/{id}")
    Person changePerson(@PathVariable String id, @RequestBody PersonChange change) {
        return people.change(id, change.name(), change.role());
    }

    @Operation(
            summary = "Remove a person",
            description = "Ends their sessions, API tokens and guest links; administrators keep their scenes."
                    + " Answers 409 for the last administrator.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void removePerson(@PathVariable String id) {
        people.remove(id);
    }

    @Operation(
            summary = "Make a new invitation, or a link to reset a password",
            description = "Replaces the person's earlier link. Their password holds until the link is used.")
    @PostMapping("/{id}/invitation")
    @ResponseStatus(HttpStatus.CREATED)
    Invitations.Invitation invitePerson(@PathVariable String id) {
        return invitations.issue(people.get(id));
    }
}
