package dev.pliant.server;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.session.web.http.CookieSerializer;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.stereotype.Component;

/**
 * Names the session cookie after the scheme and port that the browser used. A browser keeps cookies by host alone, so
 * under one name two servers on a machine would overwrite each other's. All such cookies are read, so that a change of
 * port or scheme signs nobody out.
 */
@Component
class SessionCookies implements CookieSerializer {
    private static final String PREFIX = "PLIANT_SESSION";

    /** The server ends an idle session much sooner. */
    private static final Duration LIFE = Duration.ofDays(365);

    /** Each costs a query, and no host runs more servers than this for one person. */
    private static final int MOST_READ = 16;

    @Override
    public void writeCookieValue(CookieValue value) {
        named(nameFor(value.getRequest())).writeCookieValue(value);
    }

    @Override
    public List<String> readCookieValues(HttpServletRequest request) {
        Stream<String> present = Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .map(Cookie::getName)
                .filter(name -> name.startsWith(PREFIX));
        return Stream.concat(Stream.of(nameFor(request)), present)
                .distinct()
                .flatMap(name -> named(name).readCookieValues(request).stream())
                .limit(MOST_READ)
                .toList();
    }

    private static String nameFor(HttpServletRequest request) {
        return PREFIX + (request.isSecure() ? "_HTTPS_" : "_HTTP_") + request.getServerPort();
    }

    /** It makes cookies HttpOnly and SameSite=Lax, and Secure under HTTPS. */
    private static CookieSerializer named(String name) {
        DefaultCookieSerializer serializer = new DefaultCookieSerializer();
        serializer.setCookieName(name);
        serializer.setCookieMaxAge((int) LIFE.toSeconds());
        return serializer;
    }
}
