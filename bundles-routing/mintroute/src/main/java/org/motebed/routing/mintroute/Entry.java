package org.motebed.routing.mintroute;

import org.motebed.api.Address;
import org.motebed.api.routing.Advert;
import org.motebed.api.routing.Neighbour;
import org.motebed.routing.support.NeighbourTable;

/** What a node knows of one neighbour (the thesis's Tables 4.2 and 5.1). */
final class Entry extends NeighbourTable.Row {
    static final int FULL_QUALITY = 255;
    static final int SEQUENCE_MODULUS = 1 << Short.SIZE;

    int parent = Address.NONE;
    int cost = Cost.INFINITE;
    int hops = RouteUpdate.NO_HOPS;
    int sendEst;
    int recvEst;
    int liveliness;
    int childLiveliness;

    /** The last sequence number that {@link #recvEst} covers; unknown until this node has made an estimate. */
    int estimatedSequence = Advert.UNKNOWN;

    /** Whether {@link #sendEst} is another protocol's guess, which nothing from the neighbour has confirmed. */
    boolean sendEstGuessed;

    private int lastSequence = Advert.UNKNOWN;
    private int received;
    private int missed;

    Entry(int address) {
        super(address);
    }

    /** Algorithm 4.1. The MAC's repeat of a frame is no step, and a step back is a reboot. */
    void heard(int sequence) {
        int step = lastSequence == Advert.UNKNOWN ? 1 : Math.floorMod(sequence - lastSequence, SEQUENCE_MODULUS);
        lastSequence = sequence;
        if (step > 0) {
            received++;
            missed += step < SEQUENCE_MODULUS / 2 ? step - 1 : 0;
        }
    }

    /** Algorithm 4.3, in which the new sample has three quarters of the weight. */
    void estimate(int expected) {
        int sample = (int) ((long) FULL_QUALITY * received / Math.max(expected, received + missed));
        recvEst = estimatedSequence == Advert.UNKNOWN ? sample : (recvEst + 3 * sample) / 4;
        estimatedSequence = lastSequence;
        received = 0;
        missed = 0;
    }

    double linkHops() {
        return Cost.linkHops(sendEst, recvEst);
    }

    @Override
    protected Neighbour toNeighbour() {
        return new Neighbour(address, linkHops(), Cost.toHops(cost));
    }
}
