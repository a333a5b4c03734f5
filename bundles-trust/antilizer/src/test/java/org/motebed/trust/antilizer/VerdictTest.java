package org.motebed.trust.antilizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.Variant;
import org.motebed.api.attack.Attack;
import org.motebed.api.frame.Bytes;
import org.motebed.api.routing.Topic;
import org.motebed.api.seam.Message;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.result.Tree;
import org.motebed.testkit.TestNetwork;
import org.motebed.testkit.Variants;

/** Scripted nodes send tickets on node 1, which is innocent, and note what the sink floods. */
class VerdictTest {
    private final List<Wire> flooded = new ArrayList<>();

    private RunResult run(int ticketsEach, int... senders) {
        return runTiming(-1, ticketsEach, senders);
    }

    private RunResult runTiming(int timedNode, int ticketsEach, int... senders) {
        Topic topic = Topic.of("antilizer");
        Variant accuse = Variants.attack(Descriptor.of("accuse", "Sends tickets"), node -> new Attack() {
            @Override
            public void start() {
                Bytes ticket = new Wire(Wire.Kind.TICKET, 1).toBytes(node.address());
                Message message = new Message(topic, Message.Scope.SINK, node.address(), node.sink(), ticket);
                for (int i = 0; i < ticketsEach; i++) {
                    node.after(Time.seconds(i + node.address() / 10.0), () -> node.send(message));
                }
            }

            @Override
            public void messageReceived(Message message) {
                if (message.scope() == Message.Scope.FLOOD && node.address() == senders[0]) {
                    flooded.add(Wire.read(message));
                }
            }
        });
        return TestNetwork.grid(3, 2)
                .with(accuse)
                .defence(TestNetwork.use("antilizer", Map.of("timed-node", timedNode)))
                .start(200, "accuse", senders)
                .seconds(400)
                .run();
    }

    @Test
    void severalWitnessesProveAnAttackAndTheSuspectIsRevoked() {
        RunResult run = run(3, 2, 4);

        assertThat(run.summary().number("counters.antilizer.genuine-attacks")).isEqualTo(1);
        assertThat(flooded).containsExactly(new Wire(Wire.Kind.REVOCATION, 1));
        assertThat(run.nodes().cell(2, "parent")).isEqualTo(5L);
    }

    @Test
    void timesTheReportsAndTheVerdictOfTheTimedNodeAlone() {
        Tree timed = runTiming(1, 3, 2, 4).summary();
        Tree other = runTiming(3, 3, 2, 4).summary();

        assertThat(timed.number("counters.antilizer.timed-reporters")).isEqualTo(2);
        assertThat(timed.number("counters.antilizer.timed-first-report-ms")).isCloseTo(200_200, within(100.0));
        assertThat(timed.number("counters.antilizer.timed-reports-sum-ms")).isCloseTo(400_600, within(100.0));
        assertThat(timed.number("counters.antilizer.timed-verdict-ms")).isCloseTo(202_400, within(100.0));
        assertThat(other.number("counters.antilizer.timed-reporters")).isZero();
        assertThat(other.number("counters.antilizer.timed-verdicts")).isZero();
        assertThat(other.text("digest")).isEqualTo(timed.text("digest"));
    }

    @Test
    void manyTicketsOfOneSenderDiscreditTheSender() {
        RunResult run = run(30, 2);

        assertThat(run.summary().number("counters.antilizer.compromised-tickets"))
                .isEqualTo(1);
        assertThat(run.alerts().numbers("suspect")).containsExactly(2);
        assertThat(flooded).containsExactly(new Wire(Wire.Kind.REAPPROVAL, 1));
        assertThat(run.nodes().cell(2, "parent")).isEqualTo(1L);
    }

    @Test
    void oneWitnessIsAFalsePositive() {
        assertThat(run(5, 2).summary().number("counters.antilizer.false-positives"))
                .isEqualTo(1);
        assertThat(flooded).containsExactly(new Wire(Wire.Kind.REAPPROVAL, 1));
    }

    @Test
    void soAreSeveralWhoSawOnlyAPassingChange() {
        assertThat(run(2, 2, 4).summary().number("counters.antilizer.false-positives"))
                .isEqualTo(1);
        assertThat(flooded).containsExactly(new Wire(Wire.Kind.REAPPROVAL, 1));
    }
}
