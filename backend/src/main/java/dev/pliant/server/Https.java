package dev.pliant.server;

import dev.pliant.lan.Lan;
import java.util.List;
import org.springframework.boot.autoconfigure.ssl.SslBundleRegistrar;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.SslStoreBundle;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;

/** Makes the server speak HTTPS with a certificate that is held in memory. */
final class Https implements ApplicationContextInitializer<GenericApplicationContext> {
    private static final String BUNDLE = "lan";

    /** A key store insists on one. This store never leaves memory, so it guards nothing. */
    private static final String STORE_PASSWORD = "in memory";

    static final List<String> SETTINGS = List.of(
            "--server.ssl.enabled=true",
            "--server.ssl.bundle=" + BUNDLE,
            // In a cloud, Spring would believe what a neighbour's headers say its address is, and so would our limits.
            "--server.forward-headers-strategy=none");

    private final Lan lan;

    Https(Lan lan) {
        this.lan = lan;
    }

    @Override
    public void initialize(GenericApplicationContext context) {
        SslBundle bundle = SslBundle.of(
                SslStoreBundle.of(lan.identity().keyStore(STORE_PASSWORD), STORE_PASSWORD, null),
                SslBundleKey.of(STORE_PASSWORD));
        context.registerBean(Lan.class, () -> lan);
        context.registerBean(SslBundleRegistrar.class, () -> bundles -> bundles.registerBundle(BUNDLE, bundle));
        context.registerBean(Redirecting.class, Redirecting::new);
    }

    private static final class Redirecting implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
        @Override
        public void customize(TomcatServletWebServerFactory tomcat) {
            tomcat.setProtocol(RedirectingChannel.Protocol.class.getName());
        }
    }
}
