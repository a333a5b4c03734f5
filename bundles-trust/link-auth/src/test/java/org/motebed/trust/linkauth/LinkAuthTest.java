package org.motebed.trust.linkauth;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.motebed.api.Descriptor;
import org.motebed.api.Time;
import org.motebed.api.Variant;
import org.motebed.api.attack.Attack;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.engine.Simulation;
import org.motebed.engine.result.PcapWriter;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Action;
import org.motebed.engine.spec.Use;
import org.motebed.testkit.Outside;
import org.motebed.testkit.TestNetwork;
import org.motebed.testkit.Variants;

class LinkAuthTest {
    private static final String KEY = "000102030405060708090a0b0c0d0e0f";

    @ParameterizedTest
    @CsvSource({"32, true", "128, true", "64, false"})
    void theNetworkWorksAsBeforeEvenWithFragments(String mic, boolean encrypt) {
        Tree summary = TestNetwork.line(4)
                .traffic(4, 200)
                .start(100, TestNetwork.use("link-auth", Map.of("mic", mic, "encrypt", encrypt)))
                .run()
                .summary();

        assertThat(summary.number("phases.1.delivery.ratio")).isGreaterThan(0.97);
        assertThat(summary.number("phases.1.bytes.defence"))
                .isEqualTo((5 + Integer.parseInt(mic) / 8.0)
                        * (summary.number("phases.1.frames.total") - summary.number("phases.1.frames.ack")));
    }

    @Test
    void aReplayedFrameIsNotEvenAcknowledged() {
        Tree open = replayed(false).run().summary();
        Tree secured = replayed(false).defence("link-auth").run().summary();

        assertThat(open.number("phases.1.frames.ack")).isGreaterThan(2_000);
        assertThat(secured.number("phases.1.frames.ack")).isLessThan(300);
        assertThat(secured.number("counters.link-auth.replayed")).isGreaterThan(2_000);
    }

    @Test
    void aRecordingIsRefusedByANodeThatMissedTheOriginal() {
        assertThat(lateCopiesLetThrough(Time.millis(100))).isZero();
        assertThat(lateCopiesLetThrough(0)).isPositive();
    }

    /** Node 1 repeats for the sink each frame of node 2, which the sink cannot hear: the first at once, the rest late. */
    private static long lateCopiesLetThrough(long maxDelayUs) {
        Variant delayer = Variants.attack(Descriptor.of("delayer", "repeats frames"), node -> new Attack() {
            private long delayUs = Time.millis(10);

            @Override
            public void start() {
                node.eavesdrop();
            }

            @Override
            public void frameHeard(Frame frame, Signal signal) {
                if (frame.source() == 2) {
                    node.after(delayUs, () -> node.transmit(frame));
                    delayUs = Time.seconds(2);
                }
            }
        });
        List<Integer> sources = new ArrayList<>();
        TestNetwork.line(3)
                .defence(TestNetwork.use("link-auth", Map.of("max-delay", maxDelayUs)))
                .with(delayer)
                .start(50, "delayer", 1)
                .with(probe(sources))
                .start(0, "probe", 0)
                .seconds(100)
                .run();
        return sources.stream().filter(source -> source == 2).count() - 1;
    }

    private static Variant probe(Collection<Integer> sources) {
        return Variants.attack(Descriptor.of("probe", "notes what is let through"), node -> new Attack() {
            @Override
            public void start() {
                node.eavesdrop();
            }

            @Override
            public void frameOpened(Frame frame) {
                sources.add(frame.source());
            }
        });
    }

    @Test
    void aNodeRefusesItsOwnFramesPlayedBack() {
        Set<Integer> sources = new TreeSet<>();
        replayed(true)
                .defence("link-auth")
                .with(probe(sources))
                .start(0, "probe", 0)
                .run();

        assertThat(sources).contains(2).doesNotContain(0);
    }

    @Test
    void anOutsiderCannotSpeakEvenIfTheScenarioNamesTheKey() {
        Use secured = TestNetwork.use("link-auth", Map.of("key", KEY));

        assertThat(replayed(true).defence(secured).run().summary().number("counters.link-auth.forged"))
                .isPositive();
        assertThat(replayed(false)
                        .defence(secured)
                        .run()
                        .summary()
                        .tree("counters.link-auth")
                        .fields())
                .doesNotContainKey("forged");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anOutsiderFollowsItsVictimsScheduleAndItsRefusedFramesKeepThemAwake(long seed) {
        Tree summary = TestNetwork.star(3, 10)
                .seed(seed)
                .mac("t-mac")
                .defence("link-auth")
                .mark(40, "settled")
                .start(100, TestNetwork.use("broadcast-flood", Map.of("outsider", true)), 1)
                .seconds(200)
                .run()
                .summary();

        assertThat(summary.number("counters.link-auth.forged")).isGreaterThan(3 * 1_500);
        assertThat(summary.number("phases.2.duty_cycle.mean"))
                .isGreaterThan(4 * summary.number("phases.1.duty_cycle.mean"));
    }

    @Test
    void aNodeThatRebootsIsNotTakenForAReplay() {
        Tree summary = TestNetwork.line(2)
                .traffic(0.01, 8)
                .defence("link-auth")
                .at(60, new Action.Fail(TestNetwork.nodes(1)))
                .at(60.001, new Action.Revive(TestNetwork.nodes(1)))
                .mark(100, "back")
                .seconds(110)
                .run()
                .summary();

        assertThat(summary.number("phases.3.delivery.ratio")).isGreaterThan(0.99);
    }

    @Test
    void wiresharkDecryptsWithTheKeyAndOnlyThen(@TempDir Path folder) throws Exception {
        Path tshark = Outside.program("tshark");
        Path capture = folder.resolve("frames.pcap");
        Simulation run = TestNetwork.line(2)
                .defence(TestNetwork.use("link-auth", Map.of("key", KEY)))
                .simulation();
        try (PcapWriter writer = new PcapWriter(Files.newOutputStream(capture))) {
            run.tap(writer);
            run.runUntil(Long.MAX_VALUE);
        }

        assertThat((double) udpFrames(tshark, capture, KEY))
                .isPositive()
                .isEqualTo(run.summary().number("frames.data"));
        assertThat(udpFrames(tshark, capture, "f".repeat(32))).isZero();
    }

    private static long udpFrames(Path tshark, Path capture, String key) throws IOException {
        Process process = new ProcessBuilder(
                        tshark.toString(),
                        "-r",
                        capture.toString(),
                        "-Y",
                        "udp",
                        "-o",
                        "uat:ieee802154_keys:\"" + key + "\",\"0\",\"No hash\"",
                        "-o",
                        "uat:802154_addresses:\"0x0000\",\"0xabcd\",020000fffe000000",
                        "-o",
                        "uat:802154_addresses:\"0x0001\",\"0xabcd\",020000fffe000001")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        long lines = process.inputReader().lines().count();
        assertThat(process.onExit().join().exitValue()).isZero();
        return lines;
    }

    private static TestNetwork replayed(boolean outsider) {
        return TestNetwork.star(3, 10).start(100, TestNetwork.use("replay", Map.of("outsider", outsider)), 1);
    }
}
