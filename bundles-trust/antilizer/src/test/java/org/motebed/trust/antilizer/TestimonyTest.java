package org.motebed.trust.antilizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.api.Time;
import org.motebed.engine.Simulation;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Action;
import org.motebed.engine.spec.RadioModel;
import org.motebed.testkit.TestNetwork;

/** When a node sends tickets, and when it holds its peace. */
class TestimonyTest {
    /** A witness that misses a verdict goes on reporting, which would hide what these tests look for. */
    private static final RadioModel LOSSLESS = new RadioModel.Ideal(50);

    private static double counterAt(Simulation run, double seconds, String name) {
        run.runUntil(Time.seconds(seconds));
        return run.summary().number("counters.antilizer." + name);
    }

    @Test
    void aNeighbourThatFallsSilentIsNotTestifiedAgainst() {
        Tree summary = TestNetwork.grid(4, 4)
                .defence("antilizer")
                .start(300, "hello-flood", 10)
                .at(319, new Action.Fail(TestNetwork.nodes(10)))
                .seconds(700)
                .run()
                .summary();

        assertThat(summary.number("detection.antilizer.true_positive_rate")).isEqualTo(1);
        assertThat(summary.number("counters.antilizer.false-positives")).isPositive();
        assertThat(summary.number("counters.antilizer.genuine-attacks")).isZero();
    }

    @Test
    void anAttackerThatWasReapprovedIsReportedAgainAndRevoked() {
        // The sink's two neighbours let only the first tickets through.
        Simulation run = TestNetwork.grid(4, 4)
                .radio(LOSSLESS)
                .defence("antilizer")
                .start(300, "hello-flood", 10)
                .start(330, "no-response", 1, 4)
                .stop(415, "no-response")
                .seconds(700)
                .simulation();

        assertThat(counterAt(run, 500, "false-positives")).isEqualTo(1);
        assertThat(counterAt(run, 500, "genuine-attacks")).isZero();
        assertThat(counterAt(run, 600, "genuine-attacks")).isEqualTo(1);
    }

    @Test
    void aLoneWitnessAsksEverMoreSeldomAndIsNotDiscredited() {
        Simulation run = TestNetwork.line(4)
                .radio(LOSSLESS)
                .defence("antilizer")
                .start(300, "hello-flood", 3)
                .seconds(3600)
                .simulation();

        // Each case lasts 100 s, and the waits between them 100, 200, 400, 800 and 1,600 s.
        assertThat(counterAt(run, 1200, "false-positives")).isEqualTo(3);
        assertThat(counterAt(run, 3600, "false-positives")).isEqualTo(5);
        assertThat(counterAt(run, 3600, "compromised-tickets")).isZero();
    }

    @Test
    void oldDropsDoNotReopenACase() {
        Simulation run = TestNetwork.grid(2, 2)
                .traffic(0.1, 8, 3)
                .defence("antilizer")
                .at(0, new Action.Fail(TestNetwork.nodes(2)))
                .at(60, new Action.Revive(TestNetwork.nodes(2)))
                .start(300, TestNetwork.use("blackhole", Map.of("lure", false)), 1)
                .routing(TestNetwork.use("rpl", Map.of("dio-interval-doublings", 0, "switch-after", Time.minutes(60))))
                .stop(0, "antilizer", 2)
                .seconds(900)
                .simulation();
        double tickets = counterAt(run, 450, "tickets");

        assertThat(tickets).isPositive();
        assertThat(counterAt(run, 900, "tickets")).isEqualTo(tickets);
        assertThat(run.nodes().get(3).trust().get("antilizer")).containsEntry(1, 0.0);
    }
}
