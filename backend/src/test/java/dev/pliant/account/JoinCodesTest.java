package dev.pliant.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pliant.server.Client;
import dev.pliant.server.TestServer;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class JoinCodesTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final Client HOST = SERVER.person("instructor", "Host");
    private static final JdbcClient DATABASE = SERVER.bean(JdbcClient.class);

    private static final String ROOM =
            HOST.post("/api/v1/rooms", Map.of("sceneId", "engine-bay")).field("id");

    private static final String LINKS = "/api/v1/rooms/" + ROOM + "/links";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BDGL-SVZT",
                "bdglsvzt",
                " b d g l\u00A0s v z t\r\n",
                "“bdgl – svzt”.",
                "\uFEFFBDGL\u2212\u200BSVZT",
                "8061-5U27",
                "bOgI_svzt",
                "ＢＤＧＬ－ＳＶＺＴ",
                "вdgl-śvΖт",
                "https://192.168.1.20:8080/join/bdgl-svzt"
            })
    void codeIsUnderstoodHoweverItIsTyped(String typed) {
        assertThat(ShortCode.typed(typed).shown()).isEqualTo("BDGL-SVZT");
    }

    @Test
    void everyCodeReadsAsItselfAndAllLettersAreUsed() {
        var codes =
                IntStream.range(0, 500).mapToObj(unused -> ShortCode.random()).toList();
        assertThat(codes).allMatch(code -> ShortCode.typed(code.shown()).equals(code));
        assertThat(codes.stream().flatMapToInt(code -> code.letters().chars()).distinct())
                .hasSize(19);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ''         | this has 0
                    BCDF-GHJ   | this has 7
                    BCDF-GHJKL | this has 9
                    BCDF-GHJA  | No code has “A”
                    BCDF-GHJ😀 | No code has “😀”
                    """)
    void whatCannotBeACodeIsExplained(String typed, String explanation) {
        assertThat(lookUp(typed).expect(400).field("detail")).contains(explanation);
    }

    @Test
    void codeLetsAnyNumberInWithTheRightsOfItsLinkAndTheyOutstayIt() {
        String link = link(1);
        Client.Answer issued = issue(link);
        String code = issued.field("code");
        String path = lookUp(code.toLowerCase(Locale.ROOT)).expect(200).field("path");
        Client guest = SERVER.guest(path, "First");
        SERVER.guest(path, "Second");

        assertThat(path).isEqualTo(issued.field("path"));
        assertThat(Duration.between(Instant.now(), Instant.parse(issued.field("expiresAt"))))
                .isBetween(Duration.ofMinutes(10), Duration.ofMinutes(15));
        assertThat(DATABASE.sql("SELECT * FROM join_code").query().listOfRows().toString())
                .contains(link)
                .doesNotContain(code, code.replace("-", ""), Tokens.hash(code.replace("-", "")));

        DATABASE.sql("UPDATE join_code SET expires_at = ? WHERE link_id = ?")
                .params(System.currentTimeMillis(), link)
                .update();
        assertThat(lookUp(code).expect(410).field("detail")).contains("expired");
        SERVER.stranger().post("/auth" + path, Map.of("name", "Late")).expect(410);
        assertThat(guest.get("/api/v1/rooms/" + ROOM)
                        .json()
                        .at("/you/mayTakePart")
                        .asString())
                .isEqualTo("false");
    }

    @Test
    void newCodeReplacesTheOldAndRevokingTheLinkEndsBoth() {
        String link = link(1);
        String old = issue(link).field("code");
        Client.Answer current = issue(link);
        lookUp(old).expect(404);
        Client guest = SERVER.guest(current.field("path"), "Guest");

        HOST.delete(LINKS + "/" + link).expect(204);
        assertThat(lookUp(current.field("code")).expect(410).field("detail")).contains("revoked");
        guest.get("/api/v1/rooms/" + ROOM).expect(401);
        HOST.post(LINKS + "/" + link + "/code", Map.of()).expect(404);
    }

    @Test
    void codeDoesNotOutlastItsLink() {
        assertThat(Instant.parse(issue(link(0.05)).field("expiresAt")))
                .isBefore(Instant.now().plus(Duration.ofMinutes(3)));
    }

    @Test
    void guessingIsLimitedForEachClientAndInAllButRightCodesAreFree() {
        JoinCodes codes = new JoinCodes(DATABASE, SERVER.bean(GuestLinks.class));
        String link = link(1);
        String right = issue(link).field("code");
        for (int guest = 0; guest < 11; guest++) {
            assertThat(codes.find(right, "client 0").id()).isEqualTo(link);
        }
        for (int client = 0; client < 10; client++) {
            String address = "client " + client;
            assertThat(codes.find(right, address).id()).isEqualTo(link);
            for (int guess = 0; guess < 20; guess++) {
                assertThatThrownBy(() -> codes.find("BBBB-BBBB", address))
                        .hasMessageContaining(guess < 10 ? "not known" : "from this device");
            }
        }
        assertThatThrownBy(() -> codes.find(right, "newcomer")).hasMessageContaining("on this server");
    }

    private static String link(double hours) {
        return HOST.post(LINKS, Map.of("hours", hours)).expect(201).field("id");
    }

    private static Client.Answer issue(String link) {
        return HOST.post(LINKS + "/" + link + "/code", Map.of()).expect(201);
    }

    private static Client.Answer lookUp(String typed) {
        return SERVER.stranger().post("/auth/join", Map.of("code", typed));
    }
}
