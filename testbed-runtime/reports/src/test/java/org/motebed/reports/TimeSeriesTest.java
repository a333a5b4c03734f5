package org.motebed.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motebed.api.Time;
import org.motebed.engine.Simulation;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.result.Table;
import org.motebed.engine.result.Tree;
import org.motebed.testkit.TestNetwork;

class TimeSeriesTest {
    @Test
    void aMergedPointHasTheFiguresOfAPhaseThatCoversTheSameWindows() {
        // Sparse traffic, so that the 10 windows of a point differ in weight; the last point has half a window.
        RunResult run = Runs.grid(5, 1)
                .traffic(17, 8)
                .seconds(39_905)
                .start(50, "dropper", 3)
                .mark(1_000, "point 10")
                .mark(1_100, "after it")
                .run();

        Tree series = TimeSeries.of(run.windows());

        Tree phase = run.summary().tree("phases.2");
        assertThat(series.number("windows_per_point")).isEqualTo(10);
        assertThat(series.number("delivery.10")).isBetween(0.5, 0.9).isEqualTo(phase.number("delivery.ratio"));
        assertThat(series.number("reachable.10")).isEqualTo(1);
        assertThat(series.number("delay_ms.10")).isCloseTo(phase.number("delay_ms.mean"), within(1e-5));
        assertThat(series.number("frames_per_s.data.10")).isEqualTo(phase.number("frames.data") / 100);
        assertThat(series.number("power_mw.10")).isCloseTo(phase.number("energy_j.mean") * 10, within(1e-3));
        assertThat(series.number("lost_share.attack.10"))
                .isCloseTo(phase.number("lost.attack") / phase.number("delivery.sent"), within(1e-6));
        assertThat(series.number("end_s.399")).isEqualTo(39_905);
        assertThat(series.number("power_mw.399")).isCloseTo(series.number("power_mw.10"), within(0.1));
    }

    @Test
    void theTrendOfARunGivesTheCurvesOfAllItsWindows() {
        TestNetwork network = Runs.grid(5, 1).traffic(17, 8).seconds(11_905).start(50, "dropper", 3);
        Simulation run = network.simulation();
        assertThat(run.trend(5, 5).rows()).isEmpty();
        run.runUntil(Time.seconds(95));
        assertThat(run.trend(3, 5).numbers("end_s")).containsExactly(70, 80, 90);
        run.runUntil(Long.MAX_VALUE);

        Table trend = run.trend(Integer.MAX_VALUE, TimeSeries.MAX_POINTS);

        assertThat(trend.rows()).hasSize(397);
        Tree summed = TimeSeries.of(trend);
        Tree whole = TimeSeries.of(run.result().windows());
        for (String curve : List.of(
                "end_s", "delivery", "reachable", "delay_ms", "power_mw", "frames_per_s.data", "lost_share.attack")) {
            for (int point = 2; point < 397; point++) {
                String path = curve + "." + point;
                assertThat(summed.number(path)).as(path).isCloseTo(whole.number(path), within(1e-3));
            }
        }
    }

    @Test
    void aWindowWithoutPacketsIsAGapAndNotAZero() {
        Tree series = TimeSeries.of(Runs.grid(2, 1).run().windows());

        assertThat(series.get("delivery.0")).isNull();
        assertThat(series.get("delay_ms.0")).isNull();
        assertThat(series.number("delivery.5")).isEqualTo(1);
    }
}
