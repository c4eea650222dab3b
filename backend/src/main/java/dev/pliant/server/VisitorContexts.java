package dev.pliant.server;

import dev.pliant.account.Visitors;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.HttpRequestResponseHolder;
import org.springframework.security.web.context.SecurityContextRepository;

/** Tells Spring Security who is asking. It does so only for routes that care, so static files cost no query. */
final class VisitorContexts implements SecurityContextRepository {
    private final Visitors visitors;

    VisitorContexts(Visitors visitors) {
        this.visitors = visitors;
    }

    /** Deprecated, yet the one abstract method; the interface's {@code loadDeferredContext} calls it on demand. */
    @Override
    @SuppressWarnings("deprecation")
    public SecurityContext loadContext(HttpRequestResponseHolder exchange) {
        SecurityContext context = new SecurityContextImpl();
        visitors.identify(exchange.getRequest())
                .ifPresent(visitor ->
                        context.setAuthentication(new PreAuthenticatedAuthenticationToken(visitor, "", List.of())));
        return context;
    }

    @Override
    public void saveContext(SecurityContext context, HttpServletRequest request, HttpServletResponse response) {
        // Visitors keeps the session itself.
    }

    @Override
    public boolean containsContext(HttpServletRequest request) {
        return visitors.identify(request).isPresent();
    }
}
