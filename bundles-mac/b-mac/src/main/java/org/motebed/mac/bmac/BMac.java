package org.motebed.mac.bmac;

import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Time;
import org.motebed.api.mac.Mac;
import org.motebed.api.mac.MacContext;
import org.motebed.api.mac.MacVariant;
import org.osgi.service.component.annotations.Component;

/** Declares {@code b-mac}. */
@Component
public final class BMac implements MacVariant {
    static final Param<Long> CHECK_INTERVAL = Param.duration(
                    "check-interval", Time.millis(100), "The time between checks of the channel; alike on all nodes")
            .range((double) Time.millis(2), (double) Time.seconds(10));
    static final Param<Long> BACKOFF = Param.duration(
                    "backoff", Time.millis(10), "The longest random wait before a preamble, and after a busy channel")
            .range((double) Time.millis(1), (double) Time.seconds(10));
    static final Param<Integer> PATIENCE = Param.integer(
                    "patience", 30, "How long a frame waits for a clear channel, in check intervals plus back-offs")
            .range(1, 1000);
    static final Param<Integer> MAX_RETRIES = Param.integer(
                    "max-retries", 3, "Repeats of an unacknowledged frame, each with its preamble")
            .range(0, 7);
    static final Param<Integer> QUEUE =
            Param.integer("queue", 32, "How many datagrams may wait").range(1, 1024);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "b-mac", "Low-power listening: brief checks of the channel, and a long preamble to meet them")
                .from("Polastre, Hill and Culler, Versatile low power media access for wireless sensor networks, 2004")
                .with(CHECK_INTERVAL, BACKOFF, PATIENCE, MAX_RETRIES, QUEUE)
                .needing(Capability.EXACT_TIMING)
                .offering(Capability.OVERHEARING, Capability.ACKNOWLEDGEMENTS);
    }

    @Override
    public Mac create(MacContext node) {
        return new LowPowerListening(node);
    }
}
