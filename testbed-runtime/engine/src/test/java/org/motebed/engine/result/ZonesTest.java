package org.motebed.engine.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motebed.engine.result.Zones.Zone;

class ZonesTest {
    @Test
    void poolsTheNodesOfAZoneAndFailsItAboveSixtyPercentLoss() {
        List<Zone> zones = Zones.of(
                new double[] {0, 9, 100, 55, 30},
                new double[] {0, 19, 200, 20, 30},
                new double[] {10, 10, 10, 10, 0},
                new double[] {0, 8, 3, 0, 0});
        assertThat(zones)
                .containsExactly(
                        new Zone(0, 0, 10, 20, 20, 8),
                        new Zone(50, 20, 10, 20, 10, 0),
                        new Zone(90, 180, 10, 20, 10, 3));
        assertThat(Zones.describe(zones))
                .hasToString("{sending=3, failed=2, failed_delivery_ratio=0.15, lost_over_40=3, lost_over_80=1}");
    }
}
