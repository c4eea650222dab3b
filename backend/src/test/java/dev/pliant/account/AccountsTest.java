package dev.pliant.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pliant.server.Client;
import dev.pliant.server.Client.Answer;
import dev.pliant.server.Samples;
import dev.pliant.server.TestServer;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class AccountsTest {
    private static final String ME = "/api/v1/me";

    private final TestServer server = TestServer.shared();
    private final Client administrator = server.administrator();
    private final Client person = server.person("instructor", "Instructor");
    private final String username = person.get(ME).field("username");
    private final String account = "/api/v1/people/" + person.id();

    @Test
    void signInIgnoresCaseAndSpaceInTheUsernameAndSetsASafeCookie() {
        Client browser = server.stranger();
        Answer answer = signIn(browser, " " + username.toUpperCase(Locale.ROOT), TestServer.PASSWORD)
                .expect(200);
        assertThat(answer.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
        assertThat(browser.id()).isEqualTo(person.id());
    }

    @Test
    void signingInOrOutEndsTheSessionThatCameBefore() {
        HttpRequest.Builder first = person.request(ME);
        signIn(person, username, TestServer.PASSWORD).expect(200);
        HttpRequest.Builder second = person.request(ME);
        server.stranger().send(first).expect(401);
        server.stranger().send(second).expect(200);
        person.post("/auth/sign-out", Map.of()).expect(204);
        server.stranger().send(second).expect(401);
    }

    @Test
    void wrongPasswordsAreLimitedAndSayNothingAboutWhoExists() {
        Client browser = server.stranger();
        String unknown = signIn(browser, UUID.randomUUID().toString(), "wrong")
                .expect(400)
                .field("detail");
        for (int i = 0; i < 5; i++) {
            assertThat(signIn(browser, username, "wrong".repeat(1 + 5 * i))
                            .expect(400)
                            .field("detail"))
                    .isEqualTo(unknown);
        }
        assertThat(signIn(browser, username, TestServer.PASSWORD).expect(429).header("Retry-After"))
                .isEqualTo("60");
        signIn(browser, "admin", TestServer.PASSWORD).expect(200);
    }

    @Test
    void changingThePasswordSignsOutOtherBrowsersOnly() {
        Client other = server.stranger();
        signIn(other, username, TestServer.PASSWORD).expect(200);
        for (String bad : List.of("short", "ü".repeat(37))) {
            person.send("PUT", ME + "/password", Map.of("current", TestServer.PASSWORD, "password", bad))
                    .expect(400);
        }
        other.get(ME).expect(200);
        person.send("PUT", ME + "/password", Map.of("current", TestServer.PASSWORD, "password", "caf\u00e9 au lait"))
                .expect(204);
        person.get(ME).expect(200);
        other.get(ME).expect(401);
        signIn(other, username, TestServer.PASSWORD).expect(400);
        signIn(other, username, "cafe\u0301 au lait").expect(200);
    }

    @Test
    void resetLinkWorksOnceAndOnlyTheNewestDoes() {
        person.post(ME + "/tokens", Map.of("name", "Left behind")).expect(201);
        String replaced = invite();
        String link = invite();
        Client browser = server.stranger();
        Map<String, String> password = Map.of("password", "a new password");
        browser.post(replaced, password).expect(410);
        browser.post(link, Map.of("password", "short")).expect(400);
        person.get(ME).expect(200);
        browser.post(link, password).expect(200);
        assertThat(browser.get(ME).field("username")).isEqualTo(username);
        person.get(ME).expect(401);
        assertThat(browser.get(ME + "/tokens").json()).isEmpty();
        server.stranger().post(link, password).expect(410);
    }

    @Test
    void invitationExpires() {
        String link = invite();
        server.bean(JdbcClient.class)
                .sql("UPDATE invitation SET expires_at = 0 WHERE person_id = ?")
                .param(person.id())
                .update();
        server.stranger().get(link).expect(410);
    }

    @Test
    void changeOfRoleAndRemovalReachALiveSession() {
        person.get("/api/v1/people").expect(403);
        administrator
                .send("PATCH", account, Map.of("role", "administrator", "name", Samples.HOSTILE))
                .expect(200);
        person.get("/api/v1/people").expect(200);
        assertThat(person.get(ME).field("name")).isEqualTo(Samples.HOSTILE);
        administrator.delete(account).expect(204);
        person.get(ME).expect(401);
    }

    @Test
    void removedPersonsScenesStayWithTheAdministrators() {
        String scene =
                person.upload("/api/v1/scenes", Samples.sceneWithBlock(30)).field("id");
        Client guest = server.guest(Samples.guestLink(person, scene), "Guest");
        administrator.delete(account).expect(204);
        assertThat(administrator.get("/api/v1/scenes/" + scene).field("mayEdit"))
                .isEqualTo("true");
        guest.get(ME).expect(401);
    }

    @Test
    void usernameIsTakenOnlyOnceAndNamesAreOneShortLine() {
        administrator
                .post("/api/v1/people", Map.of("username", "ADMIN", "name", "Again"))
                .expect(409);
        for (String name : List.of(" ", "two\nlines", "x".repeat(121))) {
            administrator.send("PATCH", account, Map.of("name", name)).expect(400);
        }
    }

    @Test
    void scriptActsAsItsTokensOwnerUntilItIsRevoked() {
        Answer token = person.post(ME + "/tokens", Map.of("name", "Nightly")).expect(201);
        String secret = token.field("secret");
        HttpRequest.Builder write = HttpRequest.newBuilder(server.address().resolve(ME + "/tokens"))
                .header("Authorization", "Bearer " + secret)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"Second\"}"));
        server.stranger().send(write).expect(201);
        assertThat(person.get(ME + "/tokens").text())
                .contains("Nightly", "Second")
                .doesNotContain(secret);

        administrator.delete(ME + "/tokens/" + token.field("id")).expect(404);
        person.delete(ME + "/tokens/" + token.field("id")).expect(204);
        server.stranger().send(write).expect(401);
        // A token excuses a request from the CSRF check, so it must not fall back on the cookie.
        server.stranger().send(write.header("Cookie", person.cookieHeader())).expect(401);
    }

    @Test
    void secretsAreStoredOnlyAsHashes() {
        List<String> secrets = List.of(
                TestServer.PASSWORD,
                invite().replace("/auth/invitation/", ""),
                Samples.guestLink(person, "engine-bay").replace("/join/", ""),
                person.post(ME + "/tokens", Map.of("name", "Script")).field("secret"));
        for (String table : List.of("person", "invitation", "guest_link", "api_token")) {
            List<Map<String, Object>> rows = server.bean(JdbcClient.class)
                    .sql("SELECT * FROM " + table)
                    .query()
                    .listOfRows();
            assertThat(rows).isNotEmpty().asString().doesNotContain(secrets);
        }
    }

    private String invite() {
        return "/auth"
                + administrator
                        .post(account + "/invitation", Map.of())
                        .expect(201)
                        .field("path");
    }

    private static Answer signIn(Client browser, String username, String password) {
        return browser.post("/auth/sign-in", Map.of("username", username, "password", password));
    }
}
