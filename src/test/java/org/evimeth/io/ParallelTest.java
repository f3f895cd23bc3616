package org.evimeth.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsArriveInOrderAndFewAreHeld() {
        List<Integer> seen = new ArrayList<>();
        AtomicInteger held = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Parallel.<Integer>ordered(
                4,
                2000,
                () -> task -> {
                    most.accumulateAndGet(held.incrementAndGet(), Math::max);
                    return task;
                },
                task -> {
                    seen.add(task);
                    held.decrementAndGet();
                });
        assertThat(seen).isEqualTo(IntStream.range(0, 2000).boxed().toList());
        assertThat(most.get()).isLessThanOrEqualTo(8);
    }

    @Test
    void theFirstFailingTaskDecidesTheError() {
        assertThatThrownBy(() -> Parallel.map(4, 100, task -> {
                    if (task >= 40) {
                        throw new InputException("task " + task);
                    }
                    return task;
                }))
                .hasMessage("task 40");
    }

    @Test
    void twoTasksRunAtOnceWhereThereAreTwoThreads() {
        Phaser meeting = new Phaser(2);
        Parallel.Both<String, Integer> both = assertTimeoutPreemptively(
                Duration.ofMinutes(1),
                () -> Parallel.both(2, () -> "met " + meeting.arriveAndAwaitAdvance(), meeting::arriveAndAwaitAdvance));
        assertThat(both).isEqualTo(new Parallel.Both<>("met 1", 1));
    }

    @Test
    void oneThreadRunsTasksInOrderAndStopsAtAFailure() {
        List<String> seen = new ArrayList<>();
        Runnable failing = () -> {
            throw new InputException("second");
        };
        assertThatThrownBy(() -> Parallel.all(1, () -> seen.add("first"), failing, () -> seen.add("third")))
                .hasMessage("second");
        assertThat(seen).containsExactly("first");
    }

    @Test
    void aNullResultKeepsItsPlace() {
        for (int threads : new int[] {1, 3}) {
            assertThat(Parallel.map(threads, 4, task -> task == 1 ? null : "r" + task))
                    .containsExactly("r0", null, "r2", "r3");
        }
    }
}
