package org.motebed.trust.antilizer;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a node holds on one neighbour. */
final class Profile {
    private static final int MAX_DOUBLINGS = 20;

    final int address;
    final Observation observation = new Observation();
    /** Whether it was the parent while it was anomalous. */
    boolean blacklisted;
    /** Whether the sink has found too few witnesses. It leaves the blacklist once it also behaves as it used to. */
    boolean reapproved;
    /** Whether it may be the parent although it is shunned, because the node has found no other. */
    boolean tolerated;

    double score;
    double penalty = 1;
    /** What lay behind the last slot's anomaly; null if it had none. */
    Conduct.@Nullable Cause cause;
    /** Whether that anomaly is held against it. */
    boolean suspect;
    /** Whether the last slot bore the suspicion out. Only then does the node testify to it. */
    boolean evident;

    int unansweredSlots;
    int silentSlots;
    long refractoryUntilUs;

    private final Scaling scaling;
    private @Nullable Expose model;
    private @Nullable Conduct conduct;
    private double usualRank;
    private int doublings;
    private int slotsUntilAppeal;

    Profile(int address, Scaling scaling) {
        this.address = address;
        this.scaling = scaling;
    }

    boolean hasModel() {
        return model != null;
    }

    double score(double[] mapped) {
        return Objects.requireNonNull(model).score(mapped);
    }

    Conduct conduct() {
        return Objects.requireNonNull(conduct);
    }

    /** The first slot is taken whole (Algorithm 1, line 1). */
    void learn(double[] mapped, Observation.Metrics metrics, double gamma) {
        if (model == null) {
            model = new Expose(mapped);
            conduct = new Conduct(scaling, metrics);
            usualRank = metrics.rank();
        } else {
            model.learn(mapped, gamma);
            conduct().learn(metrics, gamma);
            usualRank += gamma * (metrics.rank() - usualRank);
        }
    }

    /** Its rank, averaged as the model is. */
    double usualRank() {
        return usualRank;
    }

    /**
     * Stops the tickets for a window, and for twice as long after each further verdict. Every neighbour counts every
     * verdict, so that the witnesses speak up again together.
     */
    void reapprove(int window) {
        if (blacklisted || suspect) {
            reapproved = true;
            evident = false;
            slotsUntilAppeal = window << doublings;
        }
        doublings = Math.min(doublings + 1, MAX_DOUBLINGS);
    }

    /** Ends a slot in which it was re-approved: it is cleared, or in time reported again if it still misbehaves. */
    void review() {
        slotsUntilAppeal = Math.max(0, slotsUntilAppeal - 1);
        if (!suspect) {
            blacklisted = false;
            reapproved = false;
            tolerated = false;
        } else if (evident && slotsUntilAppeal == 0) {
            reapproved = false;
        }
    }
}
