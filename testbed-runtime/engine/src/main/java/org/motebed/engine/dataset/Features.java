package org.motebed.engine.dataset;

import java.util.HashSet;
import java.util.Set;
import org.motebed.api.Address;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.SendStatus;
import org.motebed.api.routing.Advert;
import org.motebed.engine.result.Tree;

/** What one node's own counters show of one window. It must never learn a frame's purpose or a packet's fate. */
public final class Features {
    private final Tally sent = new Tally();
    private final Tally received = new Tally();
    private double rssiSumDbm;
    private long rssiCount;
    private long framesFromAddress;
    private long framesToAddress;
    private long originated;
    private long arrived;
    private long toForward;
    private long forwarded;
    private long sendsDone;
    private long sendsUnanswered;
    private long sendsBusy;
    private long sendsRefused;
    private long advertsSent;
    private long advertsHeard;
    private double leastCostAdvertised = Double.POSITIVE_INFINITY;
    private double leastCostHeard = Double.POSITIVE_INFINITY;
    private long parentChanges;

    /** The frames of one direction. */
    private static final class Tally {
        final Set<Integer> peers = new HashSet<>();
        long frames;
        long bytes;
        long broadcasts;
        long acks;

        void add(Frame frame, int peer) {
            frames++;
            bytes += frame.length();
            broadcasts += frame.destination() == Address.BROADCAST ? 1 : 0;
            acks += frame.type() == Frame.Type.ACK ? 1 : 0;
            if (peer != Address.NONE && peer != Address.BROADCAST) {
                peers.add(peer);
            }
        }

        void describe(Tree.Builder row, String prefix, String peersName) {
            row.put(prefix + "frames", frames)
                    .put(prefix + "bytes", bytes)
                    .put(prefix + "broadcasts", broadcasts)
                    .put(prefix + "acks", acks)
                    .put(prefix + peersName, peers.size());
        }
    }

    /** A frame passed the address filter. Overheard ones are left out: overhearing would betray who runs what. */
    public void frameReceived(Frame frame, Signal signal) {
        received.add(frame, frame.source());
        if (!Double.isNaN(signal.rssiDbm())) {
            rssiSumDbm += signal.rssiDbm();
            rssiCount++;
        }
    }

    /** The application made a packet. Unlike the ledger, this counts on attackers too. */
    public void packetOriginated() {
        originated++;
    }

    public void packetArrived() {
        arrived++;
    }

    public void packetToForward() {
        toForward++;
    }

    public void packetForwarded() {
        forwarded++;
    }

    public void sendFinished(SendStatus status) {
        switch (status) {
            case SENT -> sendsDone++;
            case NO_ACK -> sendsUnanswered++;
            case CHANNEL_BUSY -> sendsBusy++;
        }
    }

    public void sendRefused() {
        sendsRefused++;
    }

    /** An advertisement as it goes out, after any attack has rewritten it. */
    public void advertSent(Advert advert) {
        advertsSent++;
        leastCostAdvertised = Math.min(leastCostAdvertised, advert.cost());
    }

    public void advertHeard(Advert advert) {
        advertsHeard++;
        leastCostHeard = Math.min(leastCostHeard, advert.cost());
    }

    public void parentChanged() {
        parentChanges++;
    }

    void frameSent(Frame frame) {
        sent.add(frame, frame.destination());
    }

    void sniffedAsSource() {
        framesFromAddress++;
    }

    void sniffedAsDestination() {
        framesToAddress++;
    }

    void describe(Tree.Builder row) {
        sent.describe(row, "tx_", "destinations");
        received.describe(row, "rx_", "sources");
        row.put("rx_rssi_dbm", rssiSumDbm / rssiCount)
                .put("air_frames_from", framesFromAddress)
                .put("air_frames_to", framesToAddress)
                .put("packets_originated", originated)
                .put("packets_arrived", arrived)
                .put("packets_to_forward", toForward)
                .put("packets_forwarded", forwarded)
                .put("sends_done", sendsDone)
                .put("sends_no_ack", sendsUnanswered)
                .put("sends_channel_busy", sendsBusy)
                .put("sends_queue_full", sendsRefused)
                .put("adverts_sent", advertsSent)
                .put("adverts_sent_min_cost", leastCostAdvertised)
                .put("adverts_heard", advertsHeard)
                .put("adverts_heard_min_cost", leastCostHeard)
                .put("parent_changes", parentChanges);
    }
}
