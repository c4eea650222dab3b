package dev.pliant.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpHeaders;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.stereotype.Service;
import org.springframework.util.StringUtils;

/**
 * Works out who is asking. A session holds only ids, as plain strings; names, roles and links are looked up each time,
 * so a change applies at once to those who are already in, and stored sessions outlive any change to our classes.
 */
@Service
public class Visitors {
    private static final String PERSON = "person";
    private static final String PASSWORD_STAMP = "passwordStamp";
    private static final String GUEST = "guest";
    private static final String GUEST_NAME = "guestName";
    private static final String LINKS = "links";
    private static final String BEARER = "Bearer ";

    private final SessionRepository<? extends Session> sessions;
    private final People people;
    private final Passwords passwords;
    private final GuestLinks guestLinks;
    private final ApiTokens apiTokens;
    private final ApplicationEventPublisher events;

    Visitors(
            SessionRepository<? extends Session> sessions,
            People people,
            Passwords passwords,
            GuestLinks guestLinks,
            ApiTokens apiTokens,
            ApplicationEventPublisher events) {
        this.sessions = sessions;
        this.people = people;
        this.passwords = passwords;
        this.guestLinks = guestLinks;
        this.apiTokens = apiTokens;
        this.events = events;
    }

    /** Whether the request has an API token. Its cookies are then ignored, so another site cannot forge it. */
    public static boolean hasApiToken(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getHeader(HttpHeaders.AUTHORIZATION), BEARER);
    }

    public Optional<Visitor> identify(HttpServletRequest request) {
        if (hasApiToken(request)) {
            String secret = request.getHeader(HttpHeaders.AUTHORIZATION).substring(BEARER.length());
            return withToken(new Credential.Bearer(Tokens.hash(secret.strip())));
        }
        HttpSession session = request.getSession(false);
        return session == null ? Optional.empty() : inSession(session.getId(), session::getAttribute);
    }

    /** The same visitor with the name, role and links that they have now; empty if they are no longer let in. */
    public Optional<Visitor> refresh(Visitor visitor) {
        if (visitor.credential() instanceof Credential.Bearer bearer) {
            return withToken(bearer);
        }
        Session session = sessions.findById(((Credential.Cookie) visitor.credential()).sessionId());
        return session == null ? Optional.empty() : inSession(session.getId(), session::getAttribute);
    }

    /**
     * Lets the browser into the link's room. Somebody who is signed in stays so.
     *
     * @param name what a guest is to be called; not needed from a person
     */
    public void admit(HttpServletRequest request, GuestLink link, @Nullable String name) {
        Optional<Visitor> known = identify(request);
        String guestName = known.isEmpty() || known.get().isGuest() ? Names.checked(name, "name") : null;
        HttpSession session = known.isPresent() ? request.getSession() : freshSession(request);
        if (guestName != null) {
            session.setAttribute(GUEST, known.map(Visitor::id).orElseGet(Tokens::newId));
            session.setAttribute(GUEST_NAME, guestName);
        }
        List<GuestLink> links = new ArrayList<>(known.map(Visitor::links).orElse(List.of()));
        links.add(link);
        rememberLinks(session, links);
    }

    /** Starts a session under a new id. A guest who signs in keeps their links. */
    void signIn(HttpServletRequest request, Person person) {
        List<GuestLink> links =
                identify(request).filter(Visitor::isGuest).map(Visitor::links).orElse(List.of());
        HttpSession session = freshSession(request);
        session.setAttribute(PERSON, person.id());
        rememberLinks(session, links);
        keepSignedIn(request, person.id());
    }

    /** Carries this session, alone among the person's, over a change of their password. */
    void keepSignedIn(HttpServletRequest request, String personId) {
        HttpSession session = request.getSession(false);
        if (session != null && personId.equals(session.getAttribute(PERSON))) {
            session.setAttribute(PASSWORD_STAMP, passwords.stamp(personId).orElseThrow());
        }
    }

    void signOut(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
            events.publishEvent(new AccessChanged());
        }
    }

    private HttpSession freshSession(HttpServletRequest request) {
        signOut(request);
        return request.getSession();
    }

    private static void rememberLinks(HttpSession session, List<GuestLink> links) {
        session.setAttribute(
                LINKS,
                String.join(",", links.stream().map(GuestLink::id).distinct().toList()));
    }

    private Optional<Visitor> withToken(Credential.Bearer bearer) {
        return apiTokens
                .ownerOf(bearer.tokenHash())
                .flatMap(people::find)
                .map(person -> new Visitor(person.id(), person.name(), person.role(), List.of(), bearer));
    }

    private Optional<Visitor> inSession(String sessionId, Function<String, @Nullable Object> attributes) {
        Credential cookie = new Credential.Cookie(sessionId);
        List<GuestLink> links = guestLinks.holding(
                List.of(StringUtils.commaDelimitedListToStringArray((String) attributes.apply(LINKS))));
        if (attributes.apply(PERSON) instanceof String id) {
            return passwords
                    .stamp(id)
                    .filter(stamp -> stamp.equals(attributes.apply(PASSWORD_STAMP)))
                    .flatMap(stamp -> people.find(id))
                    .map(person -> new Visitor(id, person.name(), person.role(), links, cookie));
        }
        if (!links.isEmpty()
                && attributes.apply(GUEST) instanceof String id
                && attributes.apply(GUEST_NAME) instanceof String name) {
            return Optional.of(new Visitor(id, name, null, links, cookie));
        }
        return Optional.empty();
    }
}
