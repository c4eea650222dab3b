package dev.pliant.server;

import dev.pliant.account.GuestLink;
import dev.pliant.account.GuestLinks;
import dev.pliant.account.JoinCodes;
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

/** What the pages for joining by a guest link or its code ask of the server. It is no part of the REST API. */
@Hidden
@RestController
@RequestMapping("/auth/join")
class JoinController {
    /** In characters: more than a code has with any dashes, and half of what a link's token has. */
    private static final int LONGEST_CODE = 20;

    private final GuestLinks links;
    private final JoinCodes codes;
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

    record CodeForm(@Nullable String code) {}

    record Destination(String path) {}

    JoinController(GuestLinks links, JoinCodes codes, Visitors visitors, SceneLibrary library) {
        this.links = links;
        this.codes = codes;
        this.visitors = visitors;
        this.library = library;
    }

    @PostMapping
    Destination lookUp(@RequestBody CodeForm form, HttpServletRequest request) {
        return new Destination(codes.pathOf(form.code(), request.getRemoteAddr()));
    }

    @GetMapping("/{token}")
    Offer offer(
            @PathVariable String token,
            @AuthenticationPrincipal @Nullable Visitor visitor,
            HttpServletRequest request) {
        GuestLink link = linkOf(token, request);
        return new Offer(
                link.roomId(),
                library.find(link.sceneId()).map(StoredScene::name).orElse(""),
                link.takesPart(),
                link.expiresAt(),
                visitor == null ? null : visitor.name(),
                visitor != null && !visitor.isGuest());
    }

    @PostMapping("/{token}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void join(@PathVariable String token, @RequestBody Form form, HttpServletRequest request) {
        visitors.admit(request, linkOf(token, request), form.name());
    }

    private GuestLink linkOf(String tokenOrCode, HttpServletRequest request) {
        return tokenOrCode.length() > LONGEST_CODE
                ? links.find(tokenOrCode)
                : codes.find(tokenOrCode, request.getRemoteAddr());
    }
}
