package org.motebed.trust.linkauth;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.motebed.api.Time;
import org.motebed.trust.linkauth.FrameCounters.Age;

class FrameCountersTest {
    private static final long SOURCE = 7;

    private final FrameCounters sender = new FrameCounters(0);

    /** A receiver that heard the sender at that time of the sender's clock, and at 0 of its own. */
    private FrameCounters receiver(long maxDelayUs, long sentUs) {
        FrameCounters receiver = new FrameCounters(maxDelayUs);
        receiver.heard(SOURCE, sender.next(sentUs), 0);
        return receiver;
    }

    @Test
    void aFrameThatWasMissedIsStaleASecondLater() {
        FrameCounters receiver = receiver(Time.millis(100), Time.seconds(50));
        int missed = sender.next(Time.seconds(53));

        assertThat(receiver.age(SOURCE, missed, Time.seconds(3))).isEqualTo(Age.FRESH);
        assertThat(receiver.age(SOURCE, missed, Time.seconds(4))).isEqualTo(Age.STALE);
    }

    @Test
    void theStandardsRuleLetsItPassOnce() {
        FrameCounters receiver = receiver(0, Time.seconds(50));
        int missed = sender.next(Time.seconds(53));

        assertThat(receiver.age(SOURCE, missed, Time.seconds(40))).isEqualTo(Age.FRESH);
        receiver.heard(SOURCE, missed, Time.seconds(40));
        assertThat(receiver.age(SOURCE, missed, Time.seconds(41))).isEqualTo(Age.REPLAYED);
    }

    @Test
    void aSlowClockALongSilenceAndAWrapAreNoDelay() {
        long day = Time.seconds(86_400);
        FrameCounters receiver = receiver(Time.millis(100), 39 * day);

        assertThat(receiver.age(SOURCE, sender.next(69 * day), 30 * day + day / 10))
                .isEqualTo(Age.FRESH);
    }
}
