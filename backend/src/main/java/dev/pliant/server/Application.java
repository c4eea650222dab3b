package dev.pliant.server;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.transaction.support.TransactionTemplate;

/** The root of the Spring application. Spring Boot's generated user and password are left out. */
@SpringBootApplication(
        scanBasePackages = "dev.pliant",
        exclude = UserDetailsServiceAutoConfiguration.class,
        proxyBeanMethods = false)
class Application {
    @Bean
    @Primary
    TransactionTemplate transactions(PlatformTransactionManager manager) {
        return new TransactionTemplate(manager);
    }

    /** A transaction takes SQLite's one write lock, which reading a session must not wait for. */
    @Bean
    TransactionOperations springSessionTransactionOperations() {
        return TransactionOperations.withoutTransaction();
    }
}
