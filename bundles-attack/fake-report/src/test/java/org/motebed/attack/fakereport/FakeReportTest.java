package org.motebed.attack.fakereport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.motebed.engine.result.RunResult;
import org.motebed.testkit.TestNetwork;

class FakeReportTest {
    private static RunResult run(boolean recommendation, Map<String, ?> attack, int... attackers) {
        return TestNetwork.grid(4, 4)
                .routing("sarp")
                .defence(TestNetwork.use("sarp-trust", Map.of("recommendation", recommendation)))
                .noTraffic()
                .start(40, TestNetwork.use("fake-report", attack), attackers)
                .run();
    }

    @Test
    void aCredulousSinkNamesEveryVictim() {
        assertThat(run(false, Map.of(), 10).alerts().numbers("suspect")).containsOnly(6, 9, 11, 14);
    }

    @Test
    void recommendationTrustDiscountsALoneWitness() {
        RunResult result = run(true, Map.of(), 10);
        assertThat(result.summary().number("counters.fake-report.lies")).isGreaterThan(10);
        assertThat(result.alerts().rows()).isEmpty();
    }

    @Test
    void aForgedNameBearsALoneWitnessOut() {
        assertThat(run(true, Map.of("victim", 9, "forged-names", 1), 10)
                        .alerts()
                        .numbers("suspect"))
                .containsOnly(9);
    }

    @Test
    void twoWhoAgreeOnOneVictimAreBelieved() {
        assertThat(run(true, Map.of("victim", 9), 5, 10).alerts().numbers("suspect"))
                .containsOnly(9);
    }
}
