package org.motebed.trust.ctpids;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motebed.api.Descriptor;
import org.motebed.api.Settings;
import org.motebed.api.Variant;
import org.motebed.api.attack.Attack;
import org.motebed.api.routing.Advert;
import org.motebed.engine.result.RunResult;
import org.motebed.engine.result.Table;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Mode;
import org.motebed.engine.spec.RadioModel;
import org.motebed.engine.spec.Use;
import org.motebed.testkit.TestNetwork;
import org.motebed.testkit.Variants;

class CtpIdsTest {
    private static final String FOUND = "detection.ctp-ids.true_positive_rate";

    private static Use only(int module, Mode mode) {
        return new Use(
                "ctp-ids",
                Settings.of(Map.of("module-1", module == 1, "module-2", module == 2, "module-3", module == 3)),
                mode);
    }

    private static Use module2(String name, Object value) {
        return new Use("ctp-ids", Settings.of(Map.of("module-3", false, name, value)), Mode.OBSERVE);
    }

    private static Use falseCost() {
        return TestNetwork.use("sinkhole", Map.of("cost", 2.0, "hide-parent", false));
    }

    /** Diagonal neighbours hear each other, so a node and its parent have neighbours in common. */
    private static TestNetwork grid() {
        return TestNetwork.grid(5, 3)
                .radio(new RadioModel.UnitDisk(60, 120, 1, 1))
                .mac("tinyos-csma")
                .routing("ctp")
                .seconds(200);
    }

    private static Tree rushed(Use defence) {
        return grid().defence(defence)
                .start(0, "beacon-rush", 7)
                .start(0, TestNetwork.use("blackhole", Map.of("cost", 1.0)), 7)
                .run()
                .summary();
    }

    private static RunResult linkLie(String cost) {
        return TestNetwork.line(3)
                .routing("ctp")
                .traffic(100, 8)
                .seconds(20_000)
                .defence(only(1, Mode.ENFORCE))
                .start(0, TestNetwork.use("link-quality-lie", Map.of("cost", cost)), 2)
                .run();
    }

    @Test
    void module1FindsAChildThatIgnoresTheGaps() {
        Table alerts = linkLie("perfect-link").alerts();
        assertThat(alerts.numbers("observer")).containsOnly(1);
        assertThat(alerts.numbers("suspect")).containsOnly(2);
        assertThat(linkLie("honest").alerts().rows()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void module2FindsAFalseCostUnlessTheParentIsFalseToo(boolean hidesParent) {
        Tree summary = grid().defence(only(2, Mode.OBSERVE))
                .start(60, TestNetwork.use("sinkhole", Map.of("cost", 2.0, "hide-parent", hidesParent)), 9)
                .run()
                .summary();
        assertThat(summary.number(FOUND) > 0.5).isEqualTo(!hidesParent);
        assertThat(summary.number("detection.ctp-ids.false_alerts")).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLiarsOwnParentAccusesItOnlyIfItTestsChildren(boolean tests) {
        Tree summary = TestNetwork.line(5)
                .routing("ctp")
                .defence(module2("test-children", tests))
                .start(60, falseCost(), 4)
                .run()
                .summary();
        assertThat(summary.number(FOUND)).isEqualTo(tests ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCostAfterMissedBeaconsIsEvidenceOnlyIfItIsKept(boolean keeps) {
        Variant skip = Variants.attack(Descriptor.of("skip", "Seems to lose every other beacon"), node -> new Attack() {
            @Override
            public Advert advertise(Advert advert) {
                return advert.withSequence(advert.sequence() + 1);
            }
        });
        Table alerts = grid().with(skip)
                .defence(module2("keep-cost", keeps))
                .start(0, "skip", 3, 4, 8, 13, 14)
                .start(60, falseCost(), 9)
                .run()
                .alerts();
        assertThat(alerts.rows().isEmpty()).isEqualTo(!keeps);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void aFullTableLeavesLaterNeighboursUnwatched(int size) {
        Tree summary = grid().defence(module2("max-neighbours", size))
                .start(60, falseCost(), 9)
                .run()
                .summary();
        // Module 2 needs a place for the liar and one for its parent, and no node has more than eight neighbours.
        assertThat(summary.number(FOUND) > 0).isEqualTo(size == 8);
        assertThat(summary.number("counters.ctp-ids.unwatched") > 0).isEqualTo(size == 1);
    }

    @Test
    void module3FindsARushAndAvoidsItOnlyWhenEnforcing() {
        Tree enforcing = rushed(only(3, Mode.ENFORCE));
        Tree observing = rushed(only(3, Mode.OBSERVE));
        assertThat(enforcing.number("delivery.ratio")).isGreaterThan(0.98);
        assertThat(observing.number("delivery.ratio")).isLessThan(0.7);
        assertThat(observing.number(FOUND)).isEqualTo(1);
        assertThat(rushed(only(2, Mode.OBSERVE)).number(FOUND)).isZero();
    }

    @Test
    void observingLeavesTheRunAsItIsAndAccusesNobodyWhenStartedLate() {
        Tree plain = grid().seconds(3000).run().summary();
        Tree watched = grid().seconds(3000)
                .start(100, new Use("ctp-ids", Settings.DEFAULTS, Mode.OBSERVE))
                .run()
                .summary();
        assertThat(watched.text("digest")).isEqualTo(plain.text("digest"));
        assertThat(watched.number("detection.ctp-ids.alerts")).isZero();
    }
}
