package org.motebed.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motebed.api.Address;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.defence.Defence;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.testkit.TestNetwork;
import org.motebed.testkit.Variants;

/** Two attackers that cannot hear each other start at one instant, with a victim between them. */
class AttackersOutOfStepIT {
    @ParameterizedTest
    @ValueSource(strings = {"hello-flood", "rpl-dis-flood", "rpl-version", "sybil"})
    void theirBroadcastsDoNotDestroyEachOther(String attack) {
        AtomicInteger heard = new AtomicInteger();
        Map<String, ?> everySecond = attack.equals("sybil")
                ? Map.of("interval", Time.seconds(1), "identities", 1, "lure", false)
                : Map.of("interval", Time.seconds(1));

        TestNetwork.line(4)
                .with(BuiltIn.VARIANTS)
                .with(Variants.defence(Descriptor.of("ear", "counts broadcasts"), node -> new Defence() {
                    @Override
                    public void frameHeard(Frame frame, Signal signal) {
                        heard.addAndGet(frame.destination() > Address.MAX ? 1 : 0);
                    }
                }))
                .start(100, "ear", 2)
                .start(100, TestNetwork.use(attack, everySecond), 1, 3)
                .seconds(120)
                .run();

        assertThat(heard).hasValueGreaterThanOrEqualTo(36);
    }
}
