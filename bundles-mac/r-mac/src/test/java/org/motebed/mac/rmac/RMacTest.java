package org.motebed.mac.rmac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Hardware;
import org.motebed.testkit.TestNetwork;

class RMacTest {
    @Test
    void idleEnergyIsThatOfTheSyncAndDataPeriodsAndOfDiscovery() {
        Tree summary = TestNetwork.line(2)
                .mac("r-mac")
                .routing("direct")
                .noTraffic()
                .hardware(new Hardware(18_720, 0, 30))
                .seconds(1260)
                .mark(60, "idle")
                .run()
                .summary();

        double scheduled = (20 + 1 + 10 + 9 * 1.5) / 610;
        // The scan for other schedules fills 6.61 s of every 10 minutes.
        double duty = scheduled + (1 - scheduled) * 6.61 / 600;
        assertThat(summary.number("phases.1.energy_j.mean"))
                .isCloseTo(1200 * (duty * 62e-3 + (1 - duty) * 1.4e-3), withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"8, 1", "4, 2", "1, 8"})
    void aPacketCrossesInOneFrameAsManyHopsAsThePioneerBooked(int maxHops, int frames) {
        Tree summary = TestNetwork.line(9)
                .mac(TestNetwork.use("r-mac", Map.of("max-hops", maxHops)))
                .traffic(10, 8, 8)
                .mark(150, "settled")
                .seconds(750)
                .run()
                .summary();

        assertThat(summary.number("phases.1.delivery.ratio")).isGreaterThan(0.95);
        // Half a frame passes before the first DATA period.
        assertThat(summary.number("phases.1.delay_ms.p50") / 610).isCloseTo(frames - 0.4, within(0.3));
    }

    @Test
    void flowsThatMeetTakeTurns() {
        Tree summary = TestNetwork.grid(3, 3)
                .mac("r-mac")
                .traffic(15, 8)
                .mark(100, "settled")
                .run()
                .summary();

        assertThat(summary.number("phases.1.delivery.ratio")).isGreaterThan(0.95);
    }
}
