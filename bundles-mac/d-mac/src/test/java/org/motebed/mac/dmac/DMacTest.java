package org.motebed.mac.dmac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Hardware;
import org.motebed.testkit.TestNetwork;

class DMacTest {
    @Test
    void idleEnergyIsThatOfTheListenPeriodOneSlotAndDiscovery() {
        Tree summary = TestNetwork.line(2)
                .mac("d-mac")
                .noTraffic()
                .hardware(new Hardware(18_720, 0, 30))
                .seconds(1260)
                .mark(60, "idle")
                .run()
                .summary();

        double scheduled = (20 + 12) / 610.0;
        // The scan for other schedules fills 6.61 s of every 10 minutes.
        double duty = scheduled + (1 - scheduled) * 6.61 / 600;
        assertThat(summary.number("phases.1.energy_j.mean"))
                .isCloseTo(1200 * (duty * 62e-3 + (1 - duty) * 1.4e-3), withinPercentage(2));
    }

    private static Tree line(double intervalSeconds, boolean moreData) {
        return TestNetwork.line(9)
                .mac(TestNetwork.use("d-mac", Map.of("more-data", moreData)))
                .traffic(intervalSeconds, 8, 8)
                .mark(150, "settled")
                .seconds(450)
                .run()
                .summary();
    }

    @Test
    void aPacketWaitsOnceAndThenRisesOneHopASlot() {
        Tree summary = line(2, true);

        assertThat(summary.number("phases.1.delivery.ratio")).isGreaterThan(0.98);
        // Eight hops, at best with no wait and at worst with one of a whole frame.
        assertThat(summary.number("phases.1.delay_ms.p50")).isBetween(7 * 12.0, 610.0);
        assertThat(summary.number("phases.1.delay_ms.p95")).isLessThan(610 + 8 * 12 + 100);
    }

    @Test
    void theMoreDataFlagRaisesTheDutyCycleOfTheWholeRoute() {
        // Three packets a frame, where the regular slots carry one.
        assertThat(line(0.2, true).number("phases.1.delivery.ratio")).isGreaterThan(0.95);
        assertThat(line(0.2, false).number("phases.1.delivery.ratio")).isLessThan(0.4);
    }
}
