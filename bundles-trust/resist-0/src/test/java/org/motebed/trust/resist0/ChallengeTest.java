package org.motebed.trust.resist0;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.Variant;
import org.motebed.api.attack.Attack;
import org.motebed.api.defence.Defence;
import org.motebed.api.seam.Message;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.result.Tree;
import org.motebed.testkit.TestNetwork;
import org.motebed.testkit.Variants;

class ChallengeTest {
    private static TestNetwork line() {
        return TestNetwork.line(4).routing("ftree").defence("resist-0").seconds(59);
    }

    @Test
    void aReplayedTokenPassesButItsHolderFailsTheChallenge() {
        RunResult result = line().start(0, "token-replay", 1).run();
        assertThat(result.summary().number("counters.resist-0.wrong-replies")).isEqualTo(1);
        assertThat(result.alerts().cell(0, "reason")).isEqualTo("it lacks the private key of distance 0");
    }

    @Test
    void aNeighbourThatDoesNotAnswerIsNoParent() {
        Variant mute = Variants.attack(Descriptor.of("mute", "Answers no challenge"), node -> new Attack() {
            @Override
            public Message outgoing(Message message) {
                return message.destination() == 3 ? null : message;
            }
        });
        RunResult result = line().with(mute).start(0, "mute", 2).run();
        assertThat(result.nodes().cell(2, "parent")).isEqualTo(1L);
        assertThat(result.nodes().cell(3, "parent")).isNull();
    }

    /** Node 2 advertises five times a second, and answers node 3 only after a time. */
    private static RunResult deafUntil(double seconds) {
        Variant deaf = Variants.attack(Descriptor.of("deaf", "Is heard, but does not answer"), node -> {
            node.every(Time.millis(200), node::advertiseNow);
            return new Attack() {
                @Override
                public Message outgoing(Message message) {
                    return message.destination() == 3 && node.nowUs() < Time.seconds(seconds) ? null : message;
                }
            };
        });
        return line().with(deaf).start(0, "deaf", 2).run();
    }

    @Test
    void aNeighbourThatDoesNotAnswerIsAskedEverMoreSeldom() {
        // Rounds of about 2 s, with pauses of 2, 4, 8 and 16 s; that of 32 s outlasts the run.
        assertThat(deafUntil(60).summary().number("counters.resist-0.unanswered"))
                .isEqualTo(5);
    }

    @Test
    void itBecomesTheParentOnceItAnswers() {
        assertThat(deafUntil(15).nodes().cell(3, "parent")).isEqualTo(2L);
    }

    /** Once the relay's advertisements have become rare, only the node's own sending can prompt the challenge. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1100})
    void aCostlierNeighbourOnAGoodLinkReplacesTheSinkOnAPoorOne(int poorFromSeconds) {
        Variant poor = Variants.defence(Descriptor.of("poor", "Makes the link to the sink look poor"), node -> {
            node.after(Time.seconds(poorFromSeconds), node::reconsider);
            return new Defence() {
                @Override
                public double weigh(int neighbour, double linkCost) {
                    boolean isPoor = neighbour == node.sink() && node.nowUs() >= Time.seconds(poorFromSeconds);
                    return isPoor ? linkCost + 4 : linkCost;
                }
            };
        });
        RunResult result = TestNetwork.star(2, 20)
                .routing("rpl")
                .defence("resist-0")
                .with(poor)
                .start(0, "poor", 2)
                .seconds(poorFromSeconds + 60)
                .run();
        assertThat(result.nodes().cell(2, "parent")).isEqualTo(1L);
    }

    @Test
    void eachNodePaysForItsCryptography() {
        double paid = line().run().nodes().numbers("energy_j")[3];
        double free = TestNetwork.line(4)
                .routing("ftree")
                .defence(TestNetwork.use("resist-0", Map.of("cycle-energy", 0.0)))
                .seconds(59)
                .run()
                .nodes()
                .numbers("energy_j")[3];
        // From token 2 to token 32, and the signatures of the sink and the parent.
        assertThat(paid - free).isCloseTo((30 * (23_216_241 + 45_457) + 2 * 32_634_713) * 3.26e-9, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ftree", "rpl"})
    void costsNoDeliveryOnARadioWithCollisions(String routing) {
        Tree summary = TestNetwork.grid(5, 5)
                .routing(routing)
                .defence("resist-0")
                .mark(120, "formed")
                .run()
                .summary();
        assertThat(summary.number("phases.1.delivery.ratio")).isGreaterThan(0.98);
        assertThat(summary.number("detection.resist-0.alerts")).isZero();
    }
}
