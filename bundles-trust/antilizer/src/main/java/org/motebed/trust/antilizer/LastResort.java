package org.motebed.trust.antilizer;

import org.motebed.api.Address;
import org.motebed.api.Mote;
import org.motebed.api.Timer;

/**
 * Tells when a node has no route but through a neighbour that it shuns. Such a node seldom stays without a parent: it
 * and its descendants take each other for a way out, lose that parent, and try again.
 */
final class LastResort {
    /** A parent that is lost within so many slots of the one before was no way out. */
    private static final int RELAPSE_SLOTS = 3;

    private final Mote node;
    private final Timer stranded;
    private final Timer unsettled;
    private boolean orphaned;
    private boolean relapsed;

    LastResort(Mote node, Runnable take) {
        this.node = node;
        stranded = node.timer(() -> {
            if (orphaned || relapsed) {
                take.run();
            }
        });
        unsettled = node.timer(() -> relapsed = false);
    }

    /** Takes the present parent, or {@link Address#NONE}, whether or not it is news. */
    void parentIs(int parent) {
        if (parent == Address.NONE) {
            relapsed |= !orphaned && unsettled.isRunning();
            unsettled.start(RELAPSE_SLOTS * node.get(Antilizer.SLOT));
            if (!stranded.isRunning() && node.get(Antilizer.LAST_RESORT) > 0) {
                stranded.start(node.get(Antilizer.LAST_RESORT));
            }
        }
        orphaned = parent == Address.NONE;
    }

    /** Whether the node has kept a parent for some time. */
    boolean isSettled() {
        return !orphaned && !unsettled.isRunning();
    }
}
