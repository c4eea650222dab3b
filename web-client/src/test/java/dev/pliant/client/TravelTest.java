package dev.pliant.client;

import static dev.pliant.client.Samples.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.geometry.Bounds;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where someone in a headset arrives, and how they get about. */
class TravelTest {
    private static final Bounds SMALL_WORK = new Bounds(new Vec3(-0.3, -0.2, 0.9), new Vec3(0.3, 0.2, 1));

    private final Wearer wearer = new Wearer(true);
    private final Bodies hall = new Bodies();

    @Test
    void aNewcomerStandsUprightBeforeABenchTopWhereverTheyAreInTheirOwnRoom() {
        Pose head = wearer.stance().pose(wearer.head);

        assertNear(head.rotation().rotate(Vec3.Y), Vec3.Z, 1e-9);
        assertNear(head.rotation().rotate(Vec3.Z.times(-1)), Vec3.Y, 1e-9);
        assertNear(wearer.feet(), new Vec3(0, -0.55, 0.035 - 1), 0.051);
        assertThat(head.position().z() - wearer.headset.travel().floor()).isCloseTo(1.6, within(1e-9));
    }

    @Test
    void aNewcomerStandsOnTheScenesOwnFloorClearOfTheBodyworkAndOfOthers() {
        hall.add(Wearer.box("floor", new Vec3(20, 20, 0.5), new Vec3(0, 0, -0.25), false));
        hall.add(Wearer.box("car", new Vec3(1.8, 1.3, 0.8), new Vec3(0, 0, 0.4), false));
        Arrival first = Arrival.at(hall, SMALL_WORK, -0.5, List.of());
        assertNear(first.feet(), new Vec3(0, -0.9, 0), 1e-6);

        Arrival second = Arrival.at(hall, SMALL_WORK, -0.5, List.of(first.feet().plus(Vec3.Z.times(1.7))));
        assertThat(second.feet().distanceTo(first.feet())).isGreaterThan(0.59);
        assertThat(second.feet().z()).isCloseTo(0, within(1e-6));
    }

    @Test
    void aNewcomerComesRoundToTheOpenSideOfAWall() {
        hall.add(Wearer.box("wall", new Vec3(9, 4, 2), new Vec3(0, -2.25, 1), false));
        Arrival arrival = Arrival.at(hall, SMALL_WORK, 0, List.of());

        Vec3 ahead = Quat.ofRotationVector(Vec3.Z.times(arrival.heading())).rotate(Vec3.Y);
        assertThat(arrival.feet().y()).isGreaterThan(-0.01);
        assertNear(ahead, arrival.feet().times(-1).unit(), 1e-9);
    }

    @Test
    void workOnAnApronIsSeenFromTheApronHoweverLargeOrSmall() {
        hall.add(Wearer.box("apron", new Vec3(60, 60, 0.2), new Vec3(0, 0, -0.1), false));
        Bounds hoses = new Bounds(new Vec3(-10, -6, 0.02), new Vec3(10, 6, 3));
        Bounds lead = new Bounds(new Vec3(-0.2, 0, 0.01), new Vec3(0.2, 0, 0.01));

        assertNear(Arrival.at(hall, hoses, -0.2, List.of()).feet(), new Vec3(0, -7.6, 0), 1e-6);
        assertNear(Arrival.at(hall, lead, -0.2, List.of()).feet(), new Vec3(0, -0.7, 0), 1e-6);
    }

    @Test
    void aLargeSceneStartsOnTheTableWhenTheRealRoomIsInSight() {
        hall.add(Samples.cable("hose", new Vec3(-11, 0, 0), new Vec3(11, 0, 0)));
        Bounds apron = new Bounds(new Vec3(-11, -5, 0), new Vec3(11, 5, 4));
        Headset headset = new Headset(hall, new RoomState(), message -> {}, new Travel(hall, apron, apron), true);
        headset.frame(wearer.head, null, null, 0);

        assertThat(headset.travel().stance().scale()).isCloseTo(20, within(1e-9));
    }

    @Test
    void aFlickTurnsOnceAboutTheHead() {
        Vec3 feet = wearer.feet();
        wearer.right.stick(1, 0).stick(0.5, 0).stick(1, 0).stick(0, 0);

        Vec3 ahead = wearer.stance().pose(wearer.head).rotation().rotate(Vec3.Z.times(-1));
        assertNear(ahead, new Vec3(0.5, Math.sqrt(0.75), 0), 1e-9);
        assertNear(wearer.feet(), feet, 1e-9);
    }

    @Test
    void aTeleportLandsWhereAThrowWouldWhenTheStickIsLetGo() {
        Vec3 feet = wearer.feet();
        wearer.right.to(feet.plus(Vec3.Z)).along(Vec3.X).stick(0, 1).stick(0.9, 0.2);
        assertThat(wearer.feet()).isEqualTo(feet);
        assertThat(wearer.outcomes.get(1).arc().level()).isTrue();

        wearer.right.stick(0, 0);
        assertNear(wearer.feet(), feet.plus(Vec3.X.times(9 * Math.sqrt(2 / 9.81))), 0.01);
    }

    @Test
    void aBareHandTeleportsByThePanelsToolOntoWhatIsLevelButNotOntoAWall() {
        wearer.bodies.add(Samples.plate("wall", new Vec3(2, 0, 1), Vec3.X));
        Vec3 feet = wearer.feet();
        wearer.headset.toggle(Headset.Tool.TELEPORT);
        wearer.right
                .pinch(0.06)
                .to(new Vec3(0.3, -0.2, 1))
                .along(Vec3.X)
                .pinch(0)
                .pinch(0.06);
        assertThat(wearer.feet()).isEqualTo(feet);

        wearer.right.along(Vec3.Z.times(-1)).pinch(0);
        assertNear(wearer.feet(), new Vec3(0.3, -0.2, 0), 1e-6);
        assertThat(wearer.headset.tool()).isEqualTo(Headset.Tool.GRAB);
    }

    @Test
    void theTableIsBeforeThePersonAndLeavingItReturnsThemToWhereTheyStood() {
        Pose before = wearer.stance().pose(wearer.head);
        wearer.headset.toggleTable();
        Vec3 toTable =
                wearer.headset.travel().tableCentre().minus(wearer.stance().point(wearer.head.position()));
        assertNear(toTable, new Vec3(0, 0.25 + 0.3, -0.65).times(2), 1e-9);

        wearer.headset.turn(2);
        wearer.head = new Pose(new Vec3(1, 1.6, 1), Quat.IDENTITY);
        wearer.play(1);
        wearer.headset.toggleTable();
        assertThat(Blend.differ(wearer.stance().pose(wearer.head), before, 1e-9, 1e-9))
                .isFalse();
    }

    @Test
    void theWholeSceneFitsOnTheTableUnlessItIsABackdrop() {
        Bounds bench = new Bounds(new Vec3(-0.8, -0.6, 0), new Vec3(0.8, 0.6, 1));
        Bounds floor = new Bounds(new Vec3(-20, -20, 0), new Vec3(20, 20, 1));

        assertThat(new Travel(hall, bench, SMALL_WORK).modelSize()).isEqualTo(bench.size());
        assertThat(new Travel(hall, floor, bench).modelSize()).isEqualTo(bench.size());
    }

    @Test
    void aTeleportOntoTheModelGoesIntoItAtFullSize() {
        wearer.headset.toggleTable();
        wearer.right
                .to(new Vec3(0.3, -0.2, 0.5))
                .along(Vec3.Z.times(-1))
                .stick(0, 1)
                .stick(0, 0);

        assertThat(wearer.stance().scale()).isEqualTo(1);
        assertNear(wearer.feet(), new Vec3(0.3, -0.2, 0), 1e-6);
    }
}
