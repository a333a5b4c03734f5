package org.motebed.itests.plugins;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.motebed.api.Capability;
import org.motebed.api.Descriptor;
import org.motebed.api.Param;
import org.motebed.api.Settings;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.radio.Abilities;
import org.motebed.api.radio.Identity;
import org.motebed.api.radio.Outcome;
import org.motebed.api.radio.RadioDriver;
import org.motebed.api.radio.RadioLink;
import org.motebed.api.radio.RadioListener;
import org.motebed.api.radio.RadioSetup;

/** A third party's driver: all its radios hear each other. It throws at the fifth frame. */
public final class Wire implements RadioDriver {
    private static final Param<Integer> LQI = Param.integer("lqi", 255, "The quality of every frame");

    private final List<Link> links = new CopyOnWriteArrayList<>();
    private final AtomicInteger frames = new AtomicInteger();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("wire", "A cable").with(LQI);
    }

    @Override
    public Abilities abilities(Settings settings) {
        return Abilities.of(Capability.TIMELY_ACKS);
    }

    @Override
    public RadioLink open(Settings settings, RadioListener listener) {
        Link link = new Link(listener, settings.get(LQI));
        links.add(link);
        return link;
    }

    private final class Link implements RadioLink {
        private final RadioListener listener;
        private final int lqi;

        Link(RadioListener listener, int lqi) {
            this.listener = listener;
            this.lqi = lqi;
        }

        @Override
        public Identity identity() {
            return new Identity("copper " + lqi, OptionalLong.empty());
        }

        @Override
        public void setUp(RadioSetup setup) {}

        @Override
        public Outcome transmit(Frame frame, boolean awaitAck) {
            if (frames.incrementAndGet() == 5) {
                throw new IllegalStateException("frayed");
            }
            links.stream()
                    .filter(other -> other != this)
                    .forEach(other -> other.listener.received(frame, new Signal(Double.NaN, lqi)));
            return Outcome.SENT;
        }

        @Override
        public void check() {}

        @Override
        public void close() {
            links.remove(this);
        }
    }
}
