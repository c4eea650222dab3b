package dev.pliant.room;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.pliant.math.Vec3;
import dev.pliant.server.Browsers;
import dev.pliant.server.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** How the page shows a cable's section and its model. */
class SectionsPageTest {
    private static final String SCENE = """
            format: 1
            name: Strap and lead
            materials:
              strap: {like: rope, section: {shape: flat, width: 0.2}}
            cables:
              - {id: strap, material: strap, model: chaintube, gravity: false, color: "#0000ff", segments: 8,
                 path: [[0, 0, 0], [0.5, 0, 0]], holds: [{id: buckle, at: start, kind: pin}]}
              - {id: lead, material: sensor-cable, model: kinematic, path: [[0, 0.2, 0], [0.1, 0.2, 0]],
                 holds: [{id: gland, at: start, kind: clamp}]}
            """;

    @RegisterExtension
    final Browsers browsers = new Browsers();

    @Test
    void flatHoseIsDrawnAndPickedOverItsWidthAndShowsNoForces() {
        BenchRoom room = BenchRoom.open(TestServer.shared(), SCENE);
        RoomTab tab = new RoomTab(browsers.open(room.server(), room.owner())).enter(room.id());
        tab.awaitRest();

        Vec3 nearEdge = tab.pixel(new Vec3(0.35, 0.085, 0.005));
        byte[] picture = tab.page.screenshot();
        assertThat(RoomTab.blueOverRed(picture, tab.pixel(new Vec3(0.35, 0.035, 0.005))))
                .isGreaterThan(100);
        assertThat(RoomTab.blueOverRed(picture, tab.pixel(new Vec3(0.35, 0.135, 0.005))))
                .isLessThan(40);
        tab.moveMouse(nearEdge);
        assertThat(tab.page.locator(".aim .tag")).containsText("strap");
        tab.press("t");
        tab.page.mouse().click(nearEdge.x(), nearEdge.y());
        assertThat(tab.page.locator(".toast")).containsText("only rods can be tied");

        Locator cards = tab.page.locator("details.cable");
        tab.button("Details").click();
        assertThat(cards.first()).containsText("200 × 10 mm");
        assertThat(cards.first()).containsText("ChainTube");
        assertThat(cards.first().textContent()).doesNotContain("tension", "buckle");
        assertThat(cards.last().textContent()).contains("Kinematic", "Max tension", "gland");
        tab.button("Tension").click();
        assertThat(tab.page.getByLabel("Legend")).containsText("Not computed for a ChainTube");
    }
}
