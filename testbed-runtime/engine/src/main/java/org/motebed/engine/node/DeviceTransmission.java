package org.motebed.engine.node;

import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.Frame;
import org.motebed.api.radio.Outcome;

/** One frame on its way through a node's simulated radio and its device, and what each has said of it so far. */
final class DeviceTransmission {
    final @Nullable Instance<?> sender;
    final Frame plain;
    final Frame onAir;

    boolean simulationDone;
    boolean acknowledgedInSimulation;

    @Nullable
    Outcome outcome;

    DeviceTransmission(@Nullable Instance<?> sender, Frame plain, Frame onAir) {
        this.sender = sender;
        this.plain = plain;
        this.onAir = onAir;
    }

    boolean isOver() {
        return acknowledgedInSimulation || (simulationDone && outcome != null);
    }

    boolean isAcknowledgedOnAir() {
        return onAir.ackRequest() && outcome != null && outcome.status() == Outcome.Status.SENT;
    }
}
