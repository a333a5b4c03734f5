package org.motebed.engine.node;

import org.motebed.api.mac.SendStatus;
import org.motebed.api.radio.Outcome;
import org.motebed.engine.metrics.Fate;

/** How a device has fared with the datagram that its MAC is serving. The MAC sees only that no answer came. */
final class DeviceAttempts {
    final Send send;

    private DeviceTransmission last;

    /** The device's transmissions, less the MAC's attempts. */
    private int surplus;

    DeviceAttempts(Send send, DeviceTransmission first) {
        this.send = send;
        last = first;
    }

    /** Notes another attempt, and answers it at once if the firmware has already retried this frame. */
    void repeat(DeviceTransmission next) {
        // A defence may seal each attempt differently.
        if (last.outcome != null
                && last.outcome.transmissions() > 1
                && last.plain.bytes().equals(next.plain.bytes())) {
            next.outcome = last.outcome;
            surplus--;
        }
        last = next;
    }

    void reported(Outcome outcome) {
        surplus += outcome.transmissions() - 1;
    }

    /** Ends the service with what the MAC cannot know: why it failed, and how often the frame was on the air. */
    void finish(LinkQueue queue, SendStatus status, int attempts, boolean alsoSimulated, Air air) {
        Outcome outcome = last.acknowledgedInSimulation ? null : last.outcome;
        if (outcome == null) {
            queue.finish(send, status, attempts);
        } else if (outcome.status() == Outcome.Status.SENT || (alsoSimulated && status == SendStatus.SENT)) {
            boolean outside = outcome.status() == Outcome.Status.SENT && air.isOutside(last.onAir.destination());
            send.fate = outside && status == SendStatus.SENT ? Fate.OUTSIDE : null;
            queue.finish(send, status, Math.max(1, attempts + surplus));
        } else {
            send.fate = outcome.status() == Outcome.Status.FAILED ? Fate.RADIO_DOWN : null;
            boolean unanswered = outcome.status() == Outcome.Status.NO_ACK;
            queue.finish(send, unanswered ? status : SendStatus.CHANNEL_BUSY, Math.max(0, attempts + surplus));
        }
    }
}
