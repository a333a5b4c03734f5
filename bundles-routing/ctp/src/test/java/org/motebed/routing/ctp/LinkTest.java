package org.motebed.routing.ctp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkTest {
    private static Link afterBeacons(boolean startsFromSample, int... sequences) {
        Link link = new Link(startsFromSample);
        Arrays.stream(sequences).forEach(link::beaconHeard);
        return link;
    }

    @Test
    void followsTable63OfTheThesis() {
        Link link = afterBeacons(false, 0, 1);
        assertThat(link.isMature()).isFalse();
        link.beaconHeard(2);
        assertThat(List.of(link.etx(), link.inQuality())).containsExactly(10, 25);
        link.dataSent(true);
        link.beaconHeard(3);
        link.beaconHeard(5);
        assertThat(List.of(link.etx(), link.inQuality())).containsExactly(15, 39);
        link.beaconHeard(6);
        link.dataSent(true);
        link.beaconHeard(7);
        link.beaconHeard(8);
        assertThat(List.of(link.etx(), link.inQuality())).containsExactly(17, 60);
    }

    @Test
    void aPerfectLinkClimbsTo17AndComesBackTo10() {
        Link link = new Link(false);
        int[] windows = IntStream.range(0, 30)
                .map(window -> {
                    IntStream.range(3 * window, 3 * window + 3).forEach(link::beaconHeard);
                    return link.etx();
                })
                .toArray();
        assertThat(windows).startsWith(10, 14, 16, 17).endsWith(10);
        assertThat(Arrays.stream(windows).max()).hasValue(17);
    }

    @Test
    void aCleanDataWindowTakes13To12() {
        Link link = new Link(false);
        link.assume(13);
        IntStream.range(0, 4).forEach(i -> link.dataSent(true));
        assertThat(link.etx()).isEqualTo(13);
        link.dataSent(true);
        assertThat(link.etx()).isEqualTo(12);
    }

    @Test
    void eachFailureSinceTheLastSuccessCountsForMore() {
        Link link = afterBeacons(true, 0, 1, 2);
        assertThat(List.of(link.etx(), link.inQuality())).containsExactly(10, 250);
        IntStream.range(0, 5).forEach(i -> link.dataSent(false));
        assertThat(link.etx()).isEqualTo((9 * 10 + 50) / 10);
        link.dataSent(false);
        assertThat(link.etx()).isEqualTo((9 * 14 + 60) / 10);
    }

    @Test
    void aWrapAndARepeatAreNoLossButALongJumpStartsAfresh() {
        Link link = afterBeacons(true, 254, 255, 255, 0);
        assertThat(link.inQuality()).isEqualTo(250);
        link.beaconHeard(11);
        assertThat(link.isMature()).isFalse();
    }
}
