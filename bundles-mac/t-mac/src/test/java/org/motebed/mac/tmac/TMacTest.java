package org.motebed.mac.tmac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.Variant;
import org.motebed.api.attack.Attack;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Hardware;
import org.motebed.engine.spec.RadioModel;
import org.motebed.engine.spec.Site;
import org.motebed.engine.spec.Traffic;
import org.motebed.testkit.TestNetwork;
import org.motebed.testkit.Variants;

class TMacTest {
    private static final Hardware RADIO_ALONE = new Hardware(18_720, 0, 30);

    @Test
    void idleEnergyIsThatOfOneTimeoutAFrameTheSyncFramesAndDiscovery() {
        Tree summary = TestNetwork.line(2)
                .mac("t-mac")
                .routing("direct")
                .noTraffic()
                .hardware(RADIO_ALONE)
                .seconds(1260)
                .mark(60, "idle")
                .run()
                .summary();

        // Each of two SYNCs in 6 s puts the timeout off by the guard, the mean contention, a turn and 27 bytes.
        double scheduled = 15 / 610.0 + 2 * (1 + 5 + 0.192 + 27 * 0.032) / 6000;
        // The scan for other schedules fills 6.61 s of every 10 minutes.
        double duty = scheduled + (1 - scheduled) * 6.61 / 600;
        assertThat(summary.number("phases.1.energy_j.mean"))
                .isCloseTo(1200 * (duty * 62e-3 + (1 - duty) * 1.4e-3), withinPercentage(2));
    }

    @Test
    void trafficKeepsTheRadioOnForAsLongAsItLasts() {
        // Twenty packets a frame need about 200 ms, where an idle node listens for 15.
        Tree summary = TestNetwork.line(2)
                .mac("t-mac")
                .routing("direct")
                .traffic(0.03, 8)
                .seconds(120)
                .run()
                .summary();

        assertThat(summary.number("delivery.ratio")).isGreaterThan(0.99);
    }

    @Test
    void noiseKeepsTheRadioOnUnlessItsGapsOutlastTheTimeout() {
        assertThat(dutyUnderBursts(10)).isGreaterThan(0.99);
        assertThat(dutyUnderBursts(20)).isLessThan(0.1);
    }

    /** Under a millisecond of noise in every so many. */
    private static double dutyUnderBursts(int everyMs) {
        Variant bursts = Variants.attack(Descriptor.of("bursts", "sends noise"), node -> new Attack() {
            @Override
            public void start() {
                node.every(Time.millis(everyMs), () -> node.jam(Time.millis(1)));
            }
        });
        return TestNetwork.star(2, 10)
                .mac("t-mac")
                .routing("direct")
                .noTraffic()
                .with(bursts)
                .start(60, "bursts", 2)
                .seconds(120)
                .run()
                .summary()
                .number("phases.1.duty_cycle.mean");
    }

    @Test
    void aBroadcastWaitsUntilAllNeighboursAreAwake() {
        Tree summary = TestNetwork.line(6)
                .mac("t-mac")
                .routing(TestNetwork.use("flood", Map.of("jitter", 0L)))
                .traffic(20, 8, 5)
                .seconds(1000)
                .run()
                .summary();

        assertThat(summary.number("delivery.ratio")).isGreaterThan(0.75);
    }

    @Test
    void aFutureRtsKeepsTheNextReceiverFromSleepingEarly() {
        assertThat(delayMs(true)).isLessThan(0.9 * delayMs(false));
    }

    /** The paper's case: node 3 sends to 2, whose CTS silences node 1, whose own receiver 0 hears neither. */
    private static double delayMs(boolean futureRts) {
        List<Site> line = List.of(new Site(0, 0, 0), new Site(1, 40, 0), new Site(2, 85, 0), new Site(3, 125, 0));
        Traffic both = new Traffic(
                Traffic.Type.POISSON,
                Time.millis(100),
                0,
                90,
                Time.seconds(10),
                Long.MAX_VALUE,
                TestNetwork.nodes(1, 3),
                Traffic.Target.NEAREST);
        return TestNetwork.of(line)
                .radio(new RadioModel.UnitDisk(50, 50, 1, 1))
                .mac(TestNetwork.use("t-mac", Map.of("future-rts", futureRts)))
                .routing("direct")
                .traffic(both)
                .run()
                .summary()
                .number("delay_ms.mean");
    }
}
