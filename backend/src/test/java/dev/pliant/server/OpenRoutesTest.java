package dev.pliant.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OpenRoutesTest {
    private final TestServer server = TestServer.shared();

    @Test
    void healthNeedsNoSignIn() {
        assertThat(server.stranger().get("/actuator/health").expect(200).field("status")).isEqualTo("UP");
        server.stranger().get("/v3/api-docs").expect(200);
        server.stranger().get("/api/v1/scenes").expect(401);
        server.person("trainee","T").get("/api/v1/scenes").expect(200);
    }
}
