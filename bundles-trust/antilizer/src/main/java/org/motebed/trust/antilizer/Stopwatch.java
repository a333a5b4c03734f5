package org.motebed.trust.antilizer;

import java.util.BitSet;
import java.util.List;
import org.motebed.api.Mote;
import org.motebed.api.Time;

/**
 * Counts when the sink hears of {@code timed-node}, so that an experiment which knows its attacker can tell the time to
 * report it. No decision reads these counters. Times are in milliseconds of the run.
 */
final class Stopwatch {
    private static final List<String> COUNTERS = List.of(
            "timed-reporters", "timed-first-report-ms", "timed-reports-sum-ms", "timed-verdicts", "timed-verdict-ms");

    private final Mote node;
    private final int timed;
    private final BitSet reporters = new BitSet();

    Stopwatch(Mote node) {
        this.node = node;
        timed = node.get(Antilizer.TIMED_NODE);
    }

    void start() {
        if (timed >= 0) {
            COUNTERS.forEach(name -> node.count(name, 0));
        }
    }

    /** Only each sender's first ticket counts. */
    void ticketArrived(int sender, int suspect) {
        if (suspect == timed && !reporters.get(sender)) {
            if (reporters.isEmpty()) {
                node.count("timed-first-report-ms", nowMs());
            }
            reporters.set(sender);
            node.count("timed-reporters", 1);
            node.count("timed-reports-sum-ms", nowMs());
        }
    }

    void proven(int suspect) {
        if (suspect == timed) {
            node.count("timed-verdicts", 1);
            node.count("timed-verdict-ms", nowMs());
        }
    }

    private long nowMs() {
        return node.nowUs() / Time.millis(1);
    }
}
