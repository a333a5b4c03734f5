package org.motebed.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.attack.Attack;
import org.motebed.api.defence.Defence;
import org.motebed.engine.result.Tree;

class DetectionTest {
    @Test
    void falseAlertsAreCountedByTheWordsThatTheirReasonsBeginWith() {
        Tree summary = Bench.silence(TestNetwork.line(4))
                .with(Variants.attack(Descriptor.of("idle", "Does nothing"), node -> new Attack() {}))
                .with(Variants.defence(Descriptor.of("accuser", "Accuses nodes 2 and 3"), node -> {
                    if (node.address() == 0) {
                        node.after(Time.seconds(4), () -> {
                            node.alert(2, "anomaly 0.80 (routes)");
                            node.alert(2, "Anomaly 0.91");
                            node.alert(3, "anomaly 0.99");
                            node.alert(3, "genuine attack: 2 witnesses");
                            node.alert(2, "=1+1");
                        });
                    }
                    return new Defence() {};
                }))
                .defence("accuser")
                .start(1, "idle", 3)
                .run()
                .summary();

        assertThat(summary.number("detection.accuser.alerts")).isEqualTo(5);
        assertThat(summary.number("detection.accuser.false_alerts")).isEqualTo(3);
        assertThat(summary.tree("detection.accuser.false_alerts_by_kind").fields())
                .containsOnly(entry("anomaly", 2L), entry("genuine-attack", 0L), entry("other", 1L));
    }
}
