package org.motebed.host.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;

/** Takes what one radio hears to the run's thread, without ever growing past a bound. */
final class DeviceInbox {
    final AtomicLong framesDropped = new AtomicLong();

    /** Set and called on the run's thread. */
    BiConsumer<Frame, Signal> receiver = (frame, signal) -> {};

    private final RealTime clock;
    private final DeviceLog log;
    private final AtomicLong unreportedGarbage = new AtomicLong();

    DeviceInbox(RealTime clock, DeviceLog log) {
        this.clock = clock;
        this.log = log;
    }

    void received(Frame frame, Signal signal) {
        if (clock.isFlooded()) {
            framesDropped.incrementAndGet();
        } else {
            clock.post(() -> {
                log.received();
                receiver.accept(frame, signal);
            });
        }
    }

    void garbage(int bytes) {
        if (bytes > 0 && unreportedGarbage.getAndAdd(bytes) == 0) {
            clock.post(() -> log.garbage(unreportedGarbage.getAndSet(0)));
        }
    }
}
