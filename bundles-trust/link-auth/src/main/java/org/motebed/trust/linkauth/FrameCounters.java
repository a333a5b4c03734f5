package org.motebed.trust.linkauth;

import java.util.HashMap;
import java.util.Map;

/**
 * Frame counters that count time. The standard asks only that a counter be higher than the last one heard, which a
 * recording is for every node that slept through the original. A counter that follows the sender's clock also tells the
 * receiver, by its own clock, how late a frame is. The two clocks need only run at about the same rate.
 */
final class FrameCounters {
    /** No secured frame takes less, so a counter is also ahead of all that were sent before a restart. */
    private static final long TICK_US = 800;

    /** Two clocks may part by one in so many. */
    private static final long DRIFT_DIVISOR = 100;

    enum Age {
        FRESH,
        /** Not newer than the last frame from its source. */
        REPLAYED,
        /** Newer, but sealed too long ago. */
        STALE
    }

    private record Heard(int counter, long atUs) {}

    private final Map<Long, Heard> last = new HashMap<>();
    private final long maxDelayUs;
    private long own;

    /** With a delay of 0, no frame is stale. */
    FrameCounters(long maxDelayUs) {
        this.maxDelayUs = maxDelayUs;
    }

    int next(long nowUs) {
        own = Math.max(own + 1, nowUs / TICK_US);
        return (int) own;
    }

    Age age(long source, int counter, long nowUs) {
        Heard heard = last.get(source);
        if (heard == null) {
            return Age.FRESH;
        }
        long silenceUs = nowUs - heard.atUs;
        long silentTicks = silenceUs / TICK_US;
        // In 32 bits, so that a counter may wrap.
        int lateTicks = heard.counter + (int) silentTicks - counter;
        if (lateTicks >= silentTicks) {
            return Age.REPLAYED;
        }
        return maxDelayUs > 0 && lateTicks * TICK_US > maxDelayUs + silenceUs / DRIFT_DIVISOR ? Age.STALE : Age.FRESH;
    }

    /** Notes a frame that has proved authentic. */
    void heard(long source, int counter, long nowUs) {
        last.put(source, new Heard(counter, nowUs));
    }
}
