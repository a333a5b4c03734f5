package org.motebed.trust.sentinel;

/** Page's cumulative sum of evidence. It never falls below zero, so good conduct buys no credit for a later attack. */
final class Cusum {
    private final double threshold;
    private double sum;
    private int trials;
    private int failures;

    Cusum(double threshold) {
        this.threshold = threshold;
    }

    /** What one trial says for a chance of failure of {@code guilty} against one of {@code innocent}. */
    static double logLikelihoodRatio(boolean failed, double innocent, double guilty) {
        return StrictMath.log(failed ? guilty / innocent : (1 - guilty) / (1 - innocent));
    }

    /** Adds a trial, which is a failure if it weighs above zero. Tells whether that decides; the sum then starts anew. */
    boolean add(double weight) {
        if (sum == 0) {
            trials = 0;
            failures = 0;
        }
        trials++;
        failures += weight > 0 ? 1 : 0;
        sum = Math.max(0, sum + weight);
        boolean decided = sum >= threshold;
        sum = decided ? 0 : sum;
        return decided;
    }

    /** How near it is to deciding, from 0 to below 1. */
    double suspicion() {
        return sum / threshold;
    }

    /** The failures and trials since the sum last left zero, such as "4 of 9". */
    String tally() {
        return failures + " of " + trials;
    }
}
