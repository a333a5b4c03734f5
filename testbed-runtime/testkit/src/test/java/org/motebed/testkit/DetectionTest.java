package org.motebed.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.attack.Attack;
import org.motebed.api.defence.Defence;
import org.motebed.engine.result.Tree;

class DetectionTest {
    @Test
    void theSinksFalseAlertsAreCountedApart() {
        Tree summary = Bench.silence(TestNetwork.line(4))
                .with(Variants.attack(Descriptor.of("idle", "Does nothing"), node -> new Attack() {}))
                .with(Variants.defence(Descriptor.of("accuser", "Accuses nodes 2 and 3"), node -> {
                    if (node.address() < 2) {
                        node.after(Time.seconds(4), () -> {
                            node.alert(2, "seen");
                            node.alert(3, "seen");
                        });
                    }
                    return new Defence() {};
                }))
                .defence("accuser")
                .start(1, "idle", 3)
                .run()
                .summary();

        assertThat(summary.number("detection.accuser.alerts")).isEqualTo(4);
        assertThat(summary.number("detection.accuser.false_alerts")).isEqualTo(2);
        assertThat(summary.number("detection.accuser.false_sink_alerts")).isOne();
    }
}
