package dev.pliant.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PagesTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final Pattern ROOM = Pattern.compile("/rooms/[\\w-]+$");

    @RegisterExtension
    final Browsers browsers = new Browsers();

    /** Spares each page the drawing of every other test's scenes. */
    @BeforeAll
    static void supplyThumbnails() {
        Client administrator = SERVER.administrator();
        for (String id : administrator.get("/api/v1/scenes").json().findValuesAsString("id")) {
            administrator.send("PUT", "/api/v1/scenes/" + id + "/thumbnail", "image/png", Samples.png(8, 5));
        }
    }

    @Test
    void firstLinkCreatesTheAdministratorAndOpensTheEngineBay() {
        try (TestServer fresh = new TestServer()) {
            Page page = browsers.open(fresh, fresh.stranger());
            String link = fresh.setupLink().toString();
            page.navigate("/");
            assertThat(page.getByText("Not set up yet")).isVisible();

            page.navigate(link);
            assertThat(page.getByLabel("Your name")).isFocused();
            type(page, "First\tfirst\tshort\n");
            assertThat(page.getByRole(AriaRole.ALERT)).containsText("at least 8");
            type(page, " no longer\n");
            assertThat(page).hasURL(ROOM);
            assertThat(page).hasTitle(Pattern.compile("Engine bay"));

            page.navigate(link);
            assertThat(page.getByText("already set up")).isVisible();
        }
    }

    @Test
    void signInLeadsBackAndAnInvitedPersonGetsIn() {
        Page page = browsers.open(SERVER, SERVER.stranger());
        page.navigate("/people");
        page.getByLabel("Username").fill("admin");
        page.getByLabel("Password").fill("wrong");
        button(page, "Sign in").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("is wrong");
        page.getByLabel("Password").fill(TestServer.PASSWORD);
        button(page, "Sign in").click();

        button(page, "Add person").click();
        type(page, Samples.HOSTILE + "\tinvited\n");
        String link = page.locator(".secret input").inputValue();
        page.keyboard().press("Escape");
        assertThat(page.locator("tr", new Page.LocatorOptions().setHasText("invited"))
                        .filter(new Locator.FilterOptions().setHasText(Samples.HOSTILE)))
                .containsText("Invited");
        Locator role = page.getByLabel("Role of Administrator", new Page.GetByLabelOptions().setExact(true));
        role.selectOption("trainee");
        button(page, "Cancel").click();
        assertThat(role).hasValue("administrator");

        button(page, "Account: Administrator").click();
        assertThat(button(page, "Account: Administrator")).hasAttribute("aria-expanded", "true");
        button(page, "Account: Administrator").click();
        assertThat(page.getByRole(AriaRole.MENU)).hasCount(0);
        button(page, "Account: Administrator").press("Enter");
        page.keyboard().press("End");
        page.keyboard().press("Enter");
        assertThat(page).hasURL("/sign-in");

        page.navigate(link);
        assertThat(page.locator("h1")).hasText("Welcome, " + Samples.HOSTILE);
        type(page, TestServer.PASSWORD + "\n");
        assertThat(button(page, "Engine bay")).isVisible();
        assertThat(button(page, "Upload")).hasCount(0);
    }

    @Test
    void uploadAsksForTheUnitAndTheSceneCanBeRenamedFoundAndDeleted() {
        Page page = library(SERVER.person("instructor", "Uploader"));
        choose(page, "bracket.stl", Samples.block(4, 2, 1));
        assertThat(page.getByLabel("Millimetres")).isChecked();
        page.getByText("102 × 50.8 × 25.4 mm").click();
        page.keyboard().press("Enter");
        Locator card = page.getByRole(AriaRole.ARTICLE, new Page.GetByRoleOptions().setName("bracket"));
        assertThat(card.locator("img")).isVisible();

        act(page, "bracket", "Download");
        Path source = page.waitForDownload(() ->
                        page.getByRole(AriaRole.LINK).getByText("scene.yaml").click())
                .path();
        org.assertj.core.api.Assertions.assertThat(source).content().contains("unit: in");
        page.keyboard().press("Escape");

        act(page, "bracket", "Rename");
        type(page, Samples.HOSTILE + "\n");
        assertThat(button(page, Samples.HOSTILE)).isVisible();
        page.getByLabel("Search scenes").fill("uploader GRÖßE");
        assertThat(page.locator("article h3")).hasText(Samples.HOSTILE);

        act(page, Samples.HOSTILE, "Delete");
        button(page, "Delete").click();
        assertThat(page.getByText("Nothing found")).isVisible();
    }

    @Test
    void droppedSceneWithAFaultShowsTheLine() {
        Page page = library(SERVER.person("instructor", "Dropper"));
        page.evaluate("""
                text => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([text], "lead.yaml"));
                  dispatchEvent(new DragEvent("drop", { dataTransfer }));
                }""", "format: 1\nname: Lead\ncabels: []\n");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("lead.yaml:3: cabels");
    }

    @Test
    void libraryKeepsItsScenesWhileDisconnectedAndLeavesWhenTheAccountIsRemoved() {
        Client person = SERVER.person("trainee", "Leaver");
        Page page = library(person);
        String comeBack = "document.dispatchEvent(new Event('visibilitychange'))";
        page.context().setOffline(true);
        page.evaluate(comeBack);
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("No connection");
        assertThat(button(page, "Engine bay")).isVisible();

        SERVER.administrator().delete("/api/v1/people/" + person.id()).expect(204);
        page.context().setOffline(false);
        assertThat(page).hasURL("/sign-in");
    }

    @Test
    void guestJoinsByNameUntilTheLinkEnds() {
        Client host = SERVER.person("instructor", "Host");
        String scene = host.upload("/api/v1/scenes", Samples.sceneWithBlock(70)).field("id");
        String link = Samples.guestLink(host, scene);
        Page page = browsers.open(SERVER, SERVER.stranger());
        page.navigate(link);
        assertThat(page.locator("h1")).hasText("Lead over a block");
        type(page, "Visitor\n");
        assertThat(page).hasURL(ROOM);

        host.delete("/api/v1/scenes/" + scene).expect(204);
        page.navigate(link);
        assertThat(page.getByText("has been revoked")).isVisible();
        page.navigate("/nowhere");
        assertThat(page.getByText("Page not found")).isVisible();
    }

    private Page library(Client person) {
        Page page = browsers.open(SERVER, person);
        page.navigate("/");
        assertThat(button(page, "Engine bay")).isVisible();
        return page;
    }

    private static void choose(Page page, String name, String text) {
        page.waitForFileChooser(() -> button(page, "Upload").click())
                .setFiles(new FilePayload(name, "application/octet-stream", text.getBytes(UTF_8)));
    }

    private static void act(Page page, String scene, String action) {
        button(page, "Actions for " + scene).click();
        page.getByRole(AriaRole.MENUITEM).getByText(action).click();
    }

    /** Types into whatever has the focus; a tab moves on, and a line end submits. */
    private static void type(Page page, String keys) {
        String[] fields = keys.split("\t", -1);
        for (int i = 0; i < fields.length; i++) {
            if (i > 0) {
                page.keyboard().press("Tab");
            }
            page.keyboard().type(fields[i]);
        }
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
