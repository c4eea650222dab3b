package dev.pliant.client;

import static dev.pliant.client.Samples.lifted;
import static dev.pliant.client.Samples.snapshot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import dev.pliant.protocol.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaybackTest {
    private static final double PICTURE = 1 / 60.0;

    private final Playback playback = new Playback();
    private final Random random = new Random(1);
    private double clockRate = 1;
    private double now;
    private double rested;
    private double arrival = 0.02;
    private int sent = 1;

    @BeforeEach
    void join() {
        playback.add(snapshot(true, 0, lifted("lead", 0), lifted("resting", 5)), 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.045", "1, 0.012, 0.06", "0.5, 0.012, 0.06", "1, 0.05, 0.1", "1, 0.12, 0.2"})
    void steadyMotionLooksSteadyAndLagsNoMoreThanTheLineNeeds(double clockRate, double jitter, double mostLag) {
        this.clockRate = clockRate;
        playback.setClockRate(clockRate);
        play(3, jitter);

        List<Double> lags = play(5, jitter);

        assertThat(lags).allSatisfy(lag -> assertThat(lag).isBetween(0.0, mostLag));
        for (int i = 1; i < lags.size(); i++) {
            assertThat((lags.get(i) - lags.get(i - 1)) / PICTURE).isCloseTo(0, within(0.2));
        }
    }

    @Test
    void lagIsBoundedOnAnyLineAndShrinksWhenTheLineCalms() {
        play(5, 2);
        assertThat(playback.newest().time() - height(playback.advance(now), "lead"))
                .isLessThan(0.36);

        play(10, 0);
        assertThat(play(1, 0)).allSatisfy(lag -> assertThat(lag).isLessThan(0.045));
    }

    @Test
    void restsOfTheRoomAreNotTakenForJitter() {
        for (int spell = 0; spell < 10; spell++) {
            play(0.2, 0);
            rested += 1;
            now += 1;
            arrival += 1;
            playback.resume();
        }
        play(0.5, 0);

        assertThat(play(1, 0)).allSatisfy(lag -> assertThat(lag).isLessThan(0.045));
    }

    /** Plays a cable that rises steadily, over a line that keeps order, and gives each picture's lag in real seconds. */
    private List<Double> play(double seconds, double jitter) {
        List<Double> lags = new ArrayList<>();
        for (double end = now + seconds; now < end; now += PICTURE) {
            while (arrival <= now) {
                double time = 0.02 * clockRate * sent;
                playback.add(snapshot(false, time, lifted("lead", time)), arrival);
                arrival = Math.max(arrival, rested + 0.02 * ++sent + jitter * random.nextDouble());
            }
            lags.add(now - rested - height(playback.advance(now), "lead") / clockRate);
        }
        return lags;
    }

    @Test
    void comesToRestExactlyOnTheLastSnapshotAndKeepsWhatDidNotMove() {
        CableShape resting = playback.advance(0).cables().get("resting");
        playback.add(snapshot(false, 0.02, lifted("lead", 1)), 0.02);

        Frame between = playback.advance(0.03);
        assertThat(height(between, "lead")).isStrictlyBetween(0.0, 1.0);
        assertThat(between.cables().get("resting")).isSameAs(resting);
        assertThat(height(playback.advance(0.1), "lead")).isOne();
        assertThat(playback.playing()).isFalse();
    }

    @Test
    void motionAfterALongRestStartsFromWhereTheCableLay() {
        playback.add(snapshot(false, 60, lifted("lead", 1)), 60);

        assertThat(height(playback.advance(60), "lead")).isZero();
        assertThat(height(playback.advance(60.1), "lead")).isOne();
    }

    @Test
    void keyframeIsShownAtOnce() {
        playback.add(snapshot(false, 0.02, lifted("lead", 1)), 0.02);
        playback.add(snapshot(true, 0.04, lifted("lead", 7)), 0.04);

        assertThat(height(playback.advance(0.04), "lead")).isEqualTo(7);
    }

    @Test
    void snapshotOfAPausedRoomReplacesTheLast() {
        playback.add(snapshot(false, 0, lifted("lead", 2)), 9);

        assertThat(height(playback.advance(9), "lead")).isEqualTo(2);
    }

    @Test
    void burstAfterAStallIsNotPlayedOutButLosesNoChange() {
        playback.add(snapshot(false, 0.01, lifted("resting", 6)), 20);
        for (int i = 1; i <= 1000; i++) {
            playback.add(snapshot(false, 0.02 * i, lifted("lead", 0.02 * i)), 20);
        }

        Frame shown = playback.advance(20);
        assertThat(height(shown, "lead")).isGreaterThan(19.6);
        assertThat(height(shown, "resting")).isEqualTo(6);
    }

    @Test
    void partTurnsTheShortWayRound() {
        Frame from = Frame.EMPTY.after(turned(0, 170));

        Pose half = from.toward(from.after(turned(1, -170)), 0.5).parts().get("plug");

        Samples.assertNear(half.apply(Vec3.X), new Vec3(-1, 0, 0.5), 1e-12);
    }

    private static Snapshot turned(double time, double degrees) {
        Snapshot.Part part = new Snapshot.Part(
                "plug", Wire.point(Vec3.Z.times(time)), Wire.rotation(Quat.ofDegrees(Vec3.Z.times(degrees))));
        return new Snapshot(
                false, time, List.of(), List.of(part), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    private static double height(Frame frame, String cable) {
        return frame.cables().get(cable).position(0).z();
    }
}
