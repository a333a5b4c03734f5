package org.motebed.trust.antilizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.api.Time;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.result.Tree;
import org.motebed.testkit.TestNetwork;

/** The attacks on defences, which know nothing of Antilizer, against its tickets and notices. */
class ForgeryTest {
    private static RunResult fakeReports(int intervalSeconds, int forgedNames) {
        Map<String, ?> settings =
                Map.of("victim", 1, "interval", Time.seconds(intervalSeconds), "forged-names", forgedNames);
        return TestNetwork.grid(3, 2)
                .defence("antilizer")
                .start(100, TestNetwork.use("fake-report", settings), 4)
                .run();
    }

    @Test
    void aLoneLiarIsDismissedAndALoudOneFoundOut() {
        RunResult quiet = fakeReports(20, 0);
        assertThat(quiet.summary().number("counters.antilizer.false-positives")).isPositive();
        assertThat(quiet.alerts().rows()).isEmpty();

        assertThat(fakeReports(2, 0).alerts().numbers("suspect")).containsExactly(4);
    }

    @Test
    void aForgedNameIsASecondWitness() {
        RunResult run = fakeReports(20, 1);

        assertThat(run.summary().number("counters.antilizer.genuine-attacks")).isEqualTo(1);
        assertThat(run.alerts().numbers("suspect")).containsExactly(1);
    }

    @Test
    void aLiarThatIsFoundOutIsNoWitnessInItsOtherCases() {
        // Node 4 accuses its neighbours 1, 3 and 5 at once, and is found out over one of them.
        RunResult run = TestNetwork.grid(3, 2)
                .defence("antilizer")
                .start(100, TestNetwork.use("fake-report", Map.of("interval", Time.seconds(1))), 4)
                .start(130, TestNetwork.use("fake-report", Map.of("interval", Time.seconds(15), "victim", 5)), 2)
                .run();

        assertThat(run.alerts().numbers("suspect")).containsExactly(4);
    }

    @Test
    void aColluderWithholdsItsOwnTicketsOrThoseThatItRelays() {
        assertThat(floodAtTheEndOfALine().run().summary().number("counters.antilizer.tickets-delivered"))
                .isPositive();

        Tree praised = floodAtTheEndOfALine()
                .start(0, TestNetwork.use("bad-mouthing", Map.of("interval", Time.minutes(60_000))), 2, 3)
                .run()
                .summary();
        Tree swallowed = floodAtTheEndOfALine().start(0, "no-response", 1).run().summary();
        for (Tree summary : new Tree[] {praised, swallowed}) {
            assertThat(summary.number("counters.antilizer.tickets")).isPositive();
            assertThat(summary.number("counters.antilizer.tickets-delivered")).isZero();
        }
    }

    @Test
    void accusationsPassForNoticesAndHideAFlood() {
        Tree summary = floodAtTheEndOfALine()
                .start(0, TestNetwork.use("bad-mouthing", Map.of("interval", Time.seconds(20))), 3)
                .run()
                .summary();

        assertThat(summary.number("detection.antilizer.alerts")).isZero();
    }

    private static TestNetwork floodAtTheEndOfALine() {
        return TestNetwork.line(4).defence("antilizer").start(240, "hello-flood", 3);
    }
}
