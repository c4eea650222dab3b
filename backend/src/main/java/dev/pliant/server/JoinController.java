package dev.pliant.server;

import dev.pliant.account.GuestLink;
import dev.pliant.account.GuestLinks;
import dev.pliant.account.Visitor;
import dev.pliant.account.Visitors;
import dev.pliant.library.SceneLibrary;
import dev.pliant.library.StoredScene;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** What the page behind a guest link asks of the server. It is no part of the REST API. */
@Hidden
@RestController
@RequestMapping("/auth/join/{token}")
class JoinController {
    private final GuestLinks links;
    private final Visitors visitors;
    private final SceneLibrary library;

    /** What the link leads to, and the name of whoever follows it if we know them. */
    record Offer(
            String roomId,
            String sceneName,
            boolean takesPart,
            Instant expiresAt,
            @Nullable String name,
            boolean signedIn) {}

    record Form(@Nullable String name) {}

    JoinController(GuestLinks links, Visitors visitors, SceneLibrary library) {
        this.links = links;
        this.visitors = visitors;
        this.library = library;
    }

    @GetMapping
    Offer offer(@PathVariable String token, @AuthenticationPrincipal @Nullable Visitor visitor) {
        GuestLink link = links.find(token);
        return new Offer(
                link.roomId(),
                library.find(link.sceneId()).map(StoredScene::name).orElse(""),
                link.takesPart(),
                link.expiresAt(),
                visitor == null ? null : visitor.name(),
                visitor != null && !visitor.isGuest());
    }

    @PostMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void join(@PathVariable String token, @RequestBody Form form, HttpServletRequest request) {
        visitors.admit(request, links.find(token), form.name());
    }
}
