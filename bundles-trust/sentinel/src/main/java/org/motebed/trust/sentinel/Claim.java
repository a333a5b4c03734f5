package org.motebed.trust.sentinel;

import org.motebed.api.Time;

/** The cost that one node advertises. It is NaN until the first advertisement. */
final class Claim {
    /** For so long a claim is fresh, and after a rise the node's children may still go by the lower cost. */
    private static final long MEMORY_US = Time.minutes(1);

    private double cost = Double.NaN;
    private long freshUntilUs = Long.MIN_VALUE;
    private double lowest;
    private long lowestUntilUs = Long.MIN_VALUE;

    /** Takes a cost that was advertised at some time in the past. */
    void inherit(double oldCost) {
        cost = oldCost;
    }

    void update(double newCost, long nowUs) {
        freshUntilUs = nowUs + MEMORY_US;
        lowest = Double.isNaN(cost) ? newCost : Math.min(lowestOfLate(nowUs), newCost);
        if (newCost > cost) {
            lowestUntilUs = nowUs + MEMORY_US;
        }
        cost = newCost;
    }

    double cost() {
        return cost;
    }

    /** Whether it was heard so lately that this node is unlikely to have missed a fall. */
    boolean isFresh(long nowUs) {
        return nowUs < freshUntilUs;
    }

    /** The least that a child may believe. */
    double lowestOfLate(long nowUs) {
        return nowUs < lowestUntilUs ? lowest : cost;
    }
}
