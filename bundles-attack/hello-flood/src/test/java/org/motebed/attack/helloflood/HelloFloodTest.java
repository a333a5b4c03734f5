package org.motebed.attack.helloflood;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.api.Time;
import org.motebed.engine.result.Tree;
import org.motebed.testkit.TestNetwork;

class HelloFloodTest {
    private static Tree attacked(Map<String, ?> settings) {
        return TestNetwork.grid(4, 4)
                .start(100, TestNetwork.use("hello-flood", settings), 1)
                .seconds(200)
                .run()
                .summary()
                .tree("phases.1");
    }

    private static Tree honest() {
        return TestNetwork.grid(4, 4)
                .mark(100, "same")
                .seconds(200)
                .run()
                .summary()
                .tree("phases.1");
    }

    @Test
    void takesTheChannelAndSoDelaysData() {
        Tree attacked = attacked(Map.of("interval", Time.millis(20)));

        assertThat(attacked.number("frames.attack")).isBetween(4500.0, 5000.0);
        assertThat(attacked.number("delay_ms.mean")).isGreaterThan(1.3 * honest().number("delay_ms.mean"));
    }

    @Test
    void aLoudNodeDrawsPacketsOntoLinksThatWorkOneWay() {
        long secondUs = Time.seconds(1);
        Tree quiet = attacked(Map.of("interval", secondUs));
        Tree loud = attacked(Map.of("interval", secondUs, "loud", true));

        assertThat(unanswered(loud)).isGreaterThan(unanswered(quiet) + 50);
    }

    private static double unanswered(Tree phase) {
        return phase.number("frames.data") + phase.number("frames.control") - phase.number("frames.ack");
    }
}
