package org.motebed.trust.antilizer;

import org.motebed.api.Address;
import org.motebed.api.defence.DefenceContext;

/** Sends a node's tickets, and the notices that accompany a ticket along its way (section 7.1). */
final class Notifier {
    /** Witnesses see an anomaly at the same time, so they spread their tickets over this part of a slot. */
    private static final int SPREAD_DIVISOR = 4;

    private final DefenceContext node;
    private final long slotUs;
    private long nextNoticeUs = Long.MIN_VALUE;

    Notifier(DefenceContext node) {
        this.node = node;
        slotUs = node.get(Antilizer.SLOT);
    }

    /**
     * Called in each slot until the sink answers. Tickets go out in windows 1, 2, 4, 8 and so on: one a slot while the
     * anomaly lasts, which makes the node a witness, and otherwise one a window, which only asks for re-approval.
     */
    void report(Profile profile) {
        int window = node.get(Antilizer.WINDOW);
        int slot = profile.unansweredSlots++;
        // A repeat waits a slot longer, or it could reach the first ticket's case and count as evidence.
        boolean asks = slot == 0 || (slot > window && (slot - 1) % window == 0);
        if (Integer.bitCount(1 + slot / window) == 1 && (profile.evident || asks)) {
            node.after(node.random("ticket").nextLong(slotUs / SPREAD_DIVISOR), () -> sendTicket(profile));
        }
    }

    /** One notice a slot keeps the refractory period running, however many tickets pass. */
    void giveNotice(int suspect) {
        if (node.isEnforcing() && !node.isSink() && node.nowUs() >= nextNoticeUs) {
            nextNoticeUs = node.nowUs() + slotUs;
            node.count("notices", 1);
            node.sendToNeighbour(Address.BROADCAST, new Wire(Wire.Kind.NOTICE, suspect).toBytes(node.address()));
        }
    }

    private void sendTicket(Profile suspect) {
        if (node.isEnforcing() && !suspect.reapproved) {
            node.count("tickets", 1);
            node.sendToSink(new Wire(Wire.Kind.TICKET, suspect.address).toBytes(node.address()));
            giveNotice(suspect.address);
        }
    }
}
