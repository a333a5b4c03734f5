package org.motebed.trust.sentinel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.motebed.api.Address;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.attack.Attack;
import org.motebed.api.attack.AttackContext;
import org.motebed.api.attack.Verdict;
import org.motebed.api.frame.ByteWriter;
import org.motebed.api.routing.Advert;
import org.motebed.api.routing.Packet;
import org.motebed.engine.Simulation;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.spec.Action;
import org.motebed.testkit.TestNetwork;
import org.motebed.testkit.Variants;

/** Sentinel against attackers that know how it works. */
class EvasionTest {
    /** In a ring of eight, node 1 attacks and runs no sentinel. Phase 2 is the settled state. */
    private static TestNetwork against(Function<AttackContext, Attack> script) {
        return TestNetwork.grid(3, 3)
                .at(0, new Action.Fail(TestNetwork.nodes(4)))
                .start(0, "sentinel", 0, 2, 3, 5, 6, 7, 8)
                .with(Variants.attack(Descriptor.of("cunning", "Scripted"), script))
                .start(100, "cunning", 1)
                .mark(300, "settled")
                .seconds(400);
    }

    /** Skips a sequence number for each drop, as if the packet had been sent and not overheard. */
    private static Function<AttackContext, Attack> skippingNumbers(double probability) {
        return node -> new Attack() {
            @Override
            public Verdict forward(Packet packet, int from) {
                if (!node.random("drop").chance(probability)) {
                    return Verdict.PASS;
                }
                node.frame(node.sink());
                return Verdict.DROP;
            }
        };
    }

    @Test
    void oneThatSkipsNumbersIsAvoidedThoughNotAccused() {
        RunResult result = against(skippingNumbers(0.6)).run();

        assertThat(result.summary().number("phases.1.lost.attack")).isPositive();
        assertThat(result.summary().number("phases.2.lost.attack")).isZero();
        assertThat(result.alerts().rows()).isEmpty();
    }

    @Test
    void oneThatSkipsNumbersAndDropsAFifthGetsAway() {
        RunResult result = against(skippingNumbers(0.2)).run();

        assertThat(result.summary().number("phases.2.lost.attack")).isPositive();
        assertThat(result.summary().number("counters.sentinel.doubts")).isZero();
    }

    @Test
    void announcingRepairsExcusesOnlySoManyDrops() {
        RunResult result = against(node -> new Attack() {
                    private boolean high;

                    @Override
                    public void start() {
                        node.every(Time.seconds(1), node::advertiseNow);
                    }

                    @Override
                    public Advert advertise(Advert advert) {
                        high = !high;
                        return advert.withCost(high ? 2.2 : 1);
                    }

                    @Override
                    public Verdict forward(Packet packet, int from) {
                        return node.random("drop").chance(0.25) ? Verdict.DROP : Verdict.PASS;
                    }
                })
                .seconds(600)
                .run();

        assertThat(result.alerts().numbers("suspect")).isNotEmpty().containsOnly(1);
        assertThat(result.summary().number("lost.attack")).isGreaterThan(16);
    }

    @Test
    void anAlteredPacketIsADroppedOne() {
        RunResult result = against(node -> new Attack() {
                    @Override
                    public Verdict forward(Packet packet, int from) {
                        ByteWriter forged =
                                new ByteWriter().bytes(packet.payload().slice(0, 4));
                        node.inject(packet.withPayload(forged.i32(0xBAD).toBytes()), Address.NONE);
                        return Verdict.DROP;
                    }
                })
                .run();

        assertThat(result.alerts().numbers("suspect")).isNotEmpty().containsOnly(1);
        assertThat(result.summary().number("phases.2.delivery.ratio")).isEqualTo(1);
    }

    @Test
    void inventedNamesNeitherFillTheMemoryNorWashASuspectOut() {
        Simulation run = against(node -> new Attack() {
                    private int name = 100;

                    @Override
                    public void start() {
                        node.after(Time.seconds(60), () -> node.every(Time.millis(100), node::advertiseNow));
                    }

                    @Override
                    public Advert advertise(Advert advert) {
                        return advert.withSender(name++).withCost(50);
                    }

                    @Override
                    public Verdict forward(Packet packet, int from) {
                        return Verdict.DROP;
                    }
                })
                .simulation();
        run.runUntil(Time.seconds(300));

        assertThat(run.node(2).orElseThrow().trust().get("sentinel"))
                .hasSize(Sentry.MAX_DOSSIERS)
                .containsEntry(1, 0.0);
    }
}
