package dev.pliant.room;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SteppingPoolTest {
    @Test
    void aLightRoomTakesItsTurnWhileHeavyOnesHoldEveryThreadThatTheyCanGet() throws InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        CompletableFuture<Void> endOfStep = new CompletableFuture<>();
        CountDownLatch heavyTurns = new CountDownLatch(cores);
        CountDownLatch lightTurn = new CountDownLatch(1);
        try (SteppingPool pool = new SteppingPool()) {
            for (int room = 0; room < 3 * cores; room++) {
                pool.runAt(pool.now(), true, () -> {
                    heavyTurns.countDown();
                    endOfStep.join();
                });
            }
            assertThat(heavyTurns.await(1, TimeUnit.MINUTES)).isTrue();

            pool.runAt(pool.now(), false, lightTurn::countDown);
            assertThat(lightTurn.await(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            endOfStep.complete(null);
        }
    }
}
