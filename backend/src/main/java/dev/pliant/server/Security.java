package dev.pliant.server;

import dev.pliant.account.Visitors;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

/**
 * Keeps those who are not signed in out of the API, and other sites out of everything. What a visitor may do with a
 * scene, a room or an account is decided beside it. Pages and scripts are open to all, since they hold no data.
 */
@Configuration(proxyBeanMethods = false)
class Security {
    @Bean
    SecurityFilterChain filters(HttpSecurity http, Visitors visitors, Shell shell) {
        CookieCsrfTokenRepository csrfCookie = CookieCsrfTokenRepository.withHttpOnlyFalse();
        csrfCookie.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return http.securityContext(context -> context.securityContextRepository(new VisitorContexts(visitors)))
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers("/actuator/health")
                        .permitAll()
                        .requestMatchers("/api/**", "/actuator/**")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .csrf(csrf -> csrf.csrfTokenRepository(csrfCookie)
                        .csrfTokenRequestHandler(new TokenInHeader())
                        .ignoringRequestMatchers(Visitors::hasApiToken))
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint(
                                (request, response, failure) -> askToSignIn(response))
                        .accessDeniedHandler(
                                (request, response, failure) -> refuseForgery(request, response, visitors)))
                .headers(headers -> headers.contentSecurityPolicy(csp -> csp.policyDirectives(policy(shell)))
                        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                        // It would bar the way past a certificate warning, and plain HTTP on the host's other ports.
                        .httpStrictTransportSecurity(strict -> strict.disable()))
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .build();
    }

    private static String policy(Shell shell) {
        return String.join(
                "; ",
                "default-src 'self'",
                "script-src 'self' 'wasm-unsafe-eval' '" + shell.importMapHash() + "'",
                "img-src 'self' blob: data:",
                "object-src 'none'",
                "base-uri 'none'",
                "form-action 'self'",
                "frame-ancestors 'none'");
    }

    private static void askToSignIn(HttpServletResponse response) throws IOException {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        response.sendError(HttpServletResponse.SC_UNAUTHORIZED, "You are not signed in.");
    }

    private static void refuseForgery(HttpServletRequest request, HttpServletResponse response, Visitors visitors)
            throws IOException {
        if (request.getRequestURI().startsWith("/api/")
                && visitors.identify(request).isEmpty()) {
            askToSignIn(response);
        } else {
            response.sendError(
                    HttpServletResponse.SC_FORBIDDEN,
                    "The request's X-XSRF-TOKEN header does not match its cookie. Allow cookies and reload the page.");
        }
    }

    /** Spring's own handlers also look among the parameters, and so take in a stranger's whole upload. */
    private static final class TokenInHeader implements CsrfTokenRequestHandler {
        /** Sets the cookie if the browser has none. */
        @Override
        public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
            request.setAttribute(CsrfToken.class.getName(), token.get());
        }

        @Override
        public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
            return request.getHeader(token.getHeaderName());
        }
    }
}
