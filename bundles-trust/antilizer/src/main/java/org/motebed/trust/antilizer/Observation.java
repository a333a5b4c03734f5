package org.motebed.trust.antilizer;

import org.jspecify.annotations.Nullable;
import org.motebed.api.Time;

/** What was overheard of one neighbour in the present slot (Table 1). Retransmissions count once. */
final class Observation {
    private static final int NOTHING = -1;

    private int frames;
    private int packetsSent;
    private int packetsRelayed;
    private int packetsReceived;
    private int adverts;
    private double logRankSum;
    private double lastRank = Double.NaN;
    private double logOfLastRank;
    private int lastSequence = NOTHING;
    private long lastSent = NOTHING;
    private long lastReceived = NOTHING;

    /**
     * One slot's vector.
     *
     * @param txPerSecond the frames that the neighbour sent, of every kind
     * @param ratio the packets sent to it, over one more than the packets that it sent
     * @param rank the geometric mean of the ranks that it advertised, or else the last one
     * @param ownTxPerSecond its frames less the packets that it relayed; no part of the paper's vector
     */
    record Metrics(double txPerSecond, double ratio, double rank, double ownTxPerSecond) {}

    void sentFrame(int sequence) {
        frames += sequence == lastSequence ? 0 : 1;
        lastSequence = sequence;
    }

    void sentPacket(long id, boolean relayed) {
        if (id != lastSent) {
            packetsSent++;
            packetsRelayed += relayed ? 1 : 0;
        }
        lastSent = id;
    }

    void receivedPacket(long id) {
        packetsReceived += id == lastReceived ? 0 : 1;
        lastReceived = id;
    }

    void advertised(double rank) {
        if (rank != lastRank) {
            lastRank = rank;
            logOfLastRank = StrictMath.log(rank);
        }
        logRankSum += logOfLastRank;
        adverts++;
    }

    boolean hasRank() {
        return !Double.isNaN(lastRank);
    }

    /** Ends the slot. Gives null if the neighbour took no part in it, or has never advertised a route. */
    @Nullable
    Metrics close(long slotUs) {
        Metrics metrics = frames + packetsReceived == 0 || !hasRank()
                ? null
                : new Metrics(
                        frames / Time.toSeconds(slotUs),
                        packetsReceived / (packetsSent + 1.0),
                        adverts == 0 ? lastRank : StrictMath.exp(logRankSum / adverts),
                        Math.max(0, frames - packetsRelayed) / Time.toSeconds(slotUs));
        frames = 0;
        packetsSent = 0;
        packetsRelayed = 0;
        packetsReceived = 0;
        adverts = 0;
        logRankSum = 0;
        return metrics;
    }
}
