package org.motebed.host.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.motebed.engine.Simulation;

class RealTimeTest {
    private long wallMs;
    private final RealTime clock = new RealTime(() -> TimeUnit.MILLISECONDS.toNanos(wallMs));
    private final Simulation simulation = Quiet.network().simulation();

    @Test
    void aRunThatWasHeldUpCatchesUpAndSaysHowLateItWas() {
        for (; wallMs <= 1000; wallMs++) {
            assertThat(clock.advance(simulation)).isFalse();
        }
        assertThat(clock.describe().number("max_lag_ms")).isEqualTo(1);
        List<Long> instants = new ArrayList<>();
        wallMs = 1300;
        clock.post(() -> instants.add(simulation.nowUs()));

        wallMs = 2000;
        assertThat(clock.advance(simulation)).isTrue();
        assertThat(instants).isEmpty();
        while (clock.advance(simulation)) {
            assertThat(simulation.nowUs()).isLessThan(2_000_000);
        }

        assertThat(simulation.nowUs()).isEqualTo(2_000_000);
        assertThat(instants).containsExactly(1_300_000L);
        assertThat(clock.describe().number("max_lag_ms")).isEqualTo(1000);
        // Half a millisecond during the first second, and half a second during the next.
        assertThat(clock.describe().number("mean_lag_ms")).isEqualTo(250.25);
    }
}
