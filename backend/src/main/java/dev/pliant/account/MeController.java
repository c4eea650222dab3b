package dev.pliant.account;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@Tag(name = "Account", description = "The asker's own account.")
@RestController
@RequestMapping("/api/v1/me")
class MeController {
    private final People people;
    private final Passwords passwords;
    private final SignInLimit limit;
    private final ApiTokens tokens;
    private final Visitors visitors;
    private final ApplicationEventPublisher events;

    @Schema(description = "Who is asking.")
    record Me(
            String id,
            String name,
            boolean guest,

            @Schema(description = "Null for a guest.") @Nullable
            String username,

            @Schema(description = "Null for a guest.") @Nullable
            Role role,

            @Schema(description = "The ids of the rooms to which they hold a guest link.")
            List<String> rooms) {}

    @Schema(description = "A change of one's own password.")
    record PasswordChange(
            @Schema(description = "The password to replace.", requiredMode = REQUIRED) @Nullable
            String current,

            @Schema(description = "The new one: 8 characters to 72 bytes.", requiredMode = REQUIRED) @Nullable
            String password) {}

    @Schema(description = "An API token to make.")
    record NewToken(
            @Schema(description = "What it is for.", requiredMode = REQUIRED) @Nullable
            String name) {}

    MeController(
            People people,
            Passwords passwords,
            SignInLimit limit,
            ApiTokens tokens,
            Visitors visitors,
            ApplicationEventPublisher events) {
        this.people = people;
        this.passwords = passwords;
        this.limit = limit;
        this.tokens = tokens;
        this.visitors = visitors;
        this.events = events;
    }

    @Operation(summary = "Say who is asking")
    @GetMapping
    Me me(@AuthenticationPrincipal Visitor visitor) {
        return new Me(
                visitor.id(),
                visitor.name(),
                visitor.isGuest(),
                visitor.isGuest() ? null : people.get(visitor.id()).username(),
                visitor.role(),
                visitor.links().stream().map(GuestLink::roomId).distinct().toList());
    }

    @Operation(summary = "Change your password", description = "Signs out your other browsers. API tokens stay valid.")
    @PutMapping("/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void changePassword(
            @AuthenticationPrincipal Visitor visitor, @RequestBody PasswordChange change, HttpServletRequest request) {
        visitor.require(Role.TRAINEE, "change a password");
        String username = people.get(visitor.id()).username();
        if (!limit.attempt(username, request.getRemoteAddr(), () -> passwords.matches(username, change.current()))) {
            throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "The current password is wrong.");
        }
        passwords.store(visitor.id(), passwords.hash(change.password()));
        visitors.keepSignedIn(request, visitor.id());
        events.publishEvent(new AccessChanged());
    }

    @Operation(summary = "List your API tokens")
    @GetMapping("/tokens")
    List<ApiTokens.ApiToken> listTokens(@AuthenticationPrincipal Visitor visitor) {
        return tokens.list(tokenOwner(visitor));
    }

    @Operation(summary = "Make an API token", description = "A script that sends it acts as you, until you revoke it.")
    @PostMapping("/tokens")
    @ResponseStatus(HttpStatus.CREATED)
    ApiTokens.IssuedToken createToken(@AuthenticationPrincipal Visitor visitor, @RequestBody NewToken token) {
        return tokens.create(tokenOwner(visitor), token.name());
    }

    @Operation(summary = "Revoke an API token")
    @DeleteMapping("/tokens/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeToken(@AuthenticationPrincipal Visitor visitor, @PathVariable String id) {
        tokens.revoke(tokenOwner(visitor), id);
    }

    private static String tokenOwner(Visitor visitor) {
        visitor.require(Role.TRAINEE, "have API tokens");
        return visitor.id();
    }
}
