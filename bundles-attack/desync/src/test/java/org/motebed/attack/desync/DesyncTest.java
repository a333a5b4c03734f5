package org.motebed.attack.desync;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.engine.result.Tree;
import org.motebed.testkit.TestNetwork;

class DesyncTest {
    private static Tree attacked(String mac) {
        return attacked(mac, Map.of());
    }

    private static Tree attacked(String mac, Map<String, ?> settings) {
        return TestNetwork.star(4, 10)
                .mac(mac)
                .traffic(20, 8)
                .mark(60, "settled")
                .start(150, TestNetwork.use("desync", settings), 1)
                .run()
                .summary();
    }

    @Test
    void itsVictimsWakeForSchedulesThatNobodyKeeps() {
        Tree summary = attacked("s-mac");

        assertThat(summary.number("phases.2.duty_cycle.mean"))
                .isGreaterThan(1.5 * summary.number("phases.1.duty_cycle.mean"));
    }

    @Test
    void aCapturedNodeMakesLayeredMacsTagAnewAndAnOutsiderCannot() {
        Tree captured = attacked("layered-mac");
        Tree outsider = attacked("layered-mac", Map.of("outsider", true));

        assertThat(captured.number("counters.layered-mac.forged")).isZero();
        assertThat(captured.number("phases.2.duty_cycle.mean"))
                .isGreaterThan(1.5 * outsider.number("phases.2.duty_cycle.mean"));
        assertThat(outsider.number("counters.layered-mac.forged")).isPositive();
    }

    @Test
    void asManyMeaninglessFramesChangeNoSchedule() {
        Tree control = attacked("s-mac", Map.of("meaningless", true));

        assertThat(control.number("frames.attack")).isGreaterThan(1_300);
        assertThat(control.number("phases.2.duty_cycle.mean"))
                .isLessThan(1.1 * control.number("phases.1.duty_cycle.mean"));
    }

    @Test
    void aMacWithoutBeaconsGivesItNothingToSend() {
        assertThat(attacked("csma").number("frames.attack")).isZero();
    }
}
