package org.motebed.trust.sentinel;

import org.motebed.api.frame.Signal;
import org.motebed.api.mac.SendResult;

/** How well this node hears one neighbour, and how well it hears the others meanwhile. */
final class Reception {
    /** A MAC numbers its frames with one byte (IEEE 802.15.4-2006, 7.5.6.1). */
    private static final int SEQUENCE_MODULUS = 256;

    private static final int UNKNOWN = -1;

    /** A longer gap is more likely an absence or a reboot than so many collisions. */
    private static final int MAX_COLLISIONS_IN_A_ROW = 4;

    /** The weight of a new sample in a moving mean. */
    private static final double FADING = 1.0 / 16;

    /** Nine tenths of the scale. */
    private static final double CLEAR_LQI = 230;

    /** After so many failed sends with nothing heard between them, the neighbour may have gone. */
    private static final int MAX_UNANSWERED = 6;

    /** Frames that were heard and missed on clear links. */
    static final class Tally {
        private long heard;
        private long missed;
    }

    private final Tally all;
    private final Tally accounted = new Tally();
    private int lastSequence = UNKNOWN;
    private int gaps;
    private int unanswered;
    private double lqi = UNKNOWN;
    private double attempts = 1;
    private double acknowledged = 1;
    private double othersHeard = 1;
    private double othersMissed;

    /** All receptions of a node share one tally. */
    Reception(Tally all) {
        this.all = all;
        catchUp();
    }

    /** A retransmission repeats its number, so a step of more than one means that frames were missed. */
    void numbered(int sequence) {
        boolean first = lastSequence == UNKNOWN;
        int step = first ? 1 : Math.floorMod(sequence - lastSequence, SEQUENCE_MODULUS);
        lastSequence = sequence;
        gaps += first || step > 1 ? 1 : 0;
        if (step > 0 && isClear()) {
            int missed = Math.min(step - 1, MAX_COLLISIONS_IN_A_ROW);
            all.heard++;
            all.missed += missed;
            accounted.heard++;
            accounted.missed += missed;
        }
    }

    void measured(Signal signal) {
        lqi = lqi == UNKNOWN ? signal.lqi() : lqi + FADING * (signal.lqi() - lqi);
        unanswered = 0;
    }

    void sent(SendResult result) {
        unanswered = result.ok() ? 0 : unanswered + 1;
        attempts += FADING * (result.attempts() - attempts);
        acknowledged += FADING * ((result.ok() ? result.frames() : result.frames() - 1) - acknowledged);
        othersHeard += FADING * ((double) (all.heard - accounted.heard) - othersHeard);
        othersMissed += FADING * ((double) (all.missed - accounted.missed) - othersMissed);
        catchUp();
    }

    /** A count that stays the same for as long as this node hears every frame of the neighbour's. */
    int gaps() {
        return gaps;
    }

    /** Whether the signal is so good that only collisions can spoil a frame. */
    boolean isClear() {
        return lqi >= CLEAR_LQI && unanswered < MAX_UNANSWERED;
    }

    /** Transmissions for each acknowledgement, of late. */
    double etx() {
        return attempts <= acknowledged ? 1 : attempts / Math.max(acknowledged, FADING);
    }

    /** The share of frames that collisions take here. The neighbour's own numbers, which it could fake, are left out. */
    double congestion() {
        return othersMissed == 0 ? 0 : othersMissed / (othersHeard + othersMissed);
    }

    /** The share of the neighbour's frames that this node should hear. */
    double quality() {
        return isClear() ? Math.min(1 - congestion(), 2 / etx()) : 1 / etx();
    }

    private void catchUp() {
        accounted.heard = all.heard;
        accounted.missed = all.missed;
    }
}
