package org.motebed.engine.medium;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.Signal;
import org.motebed.api.mac.Phy;
import org.motebed.engine.energy.Battery;
import org.motebed.engine.energy.Cc2420;
import org.motebed.engine.event.Event;
import org.motebed.engine.event.EventQueue;
import org.motebed.engine.random.Draws;
import org.motebed.engine.spec.Site;

/** One simulated half-duplex radio, with its timing and its draw on the battery. It begins switched off. */
public final class Transceiver {
    private static final long NEVER = Long.MAX_VALUE;
    private static final int MAX_POWER_LEVELS = 16;

    /** The node above a radio. */
    public interface Listener {
        /** The address filter. Frames that nobody wants cost the medium next to nothing. */
        boolean wants(Frame frame);

        void received(Frame frame, Signal signal);

        /** The preamble and delimiter of a frame have arrived; told only after {@link #reportFrameStarts}. */
        void frameBegins();

        /** The first bit of a frame is on the air. */
        void sending(Frame frame);

        /** A frame, or noise, has ended. */
        void sent();
    }

    // The medium's view of the receiver. It lives here because the medium's loops would otherwise miss the cache twice.
    int channel;
    long listeningFromUs = NEVER;
    long sensedUntilUs = -Phy.CCA_US;
    long disturbedUntilUs;

    @Nullable
    Transmission locked;

    boolean intact;
    int signalCount;
    double powerMw;
    double lockedMw;
    double worstInterferenceMw;
    double logSuccess;
    long stretchFromUs;

    final int index;
    final Listener listener;
    Site site;

    private final Medium medium;
    private final EventQueue events;
    private final Battery battery;
    private final long key;
    private final Event firstBit = Event.of(this::beginTransmission);
    private final Event lastBit = Event.of(this::endTransmission);
    private final Event delimiter = Event.of(this::reportFrameStart);
    private final List<PowerLevel> levels = new ArrayList<>();
    private @Nullable PowerLevel latestLevel;
    private @Nullable Transmission transmission;
    private long levelsEpoch;
    private boolean reportsFrameStarts;
    private boolean awake;
    private long awakeFromUs;
    private boolean sleepAfterSending;

    private record PowerLevel(double dbm, double drawMw, Footprint footprint) {}

    Transceiver(Medium medium, int index, Site site, Battery battery, Listener listener) {
        this.medium = medium;
        this.index = index;
        this.site = site;
        this.battery = battery;
        this.listener = listener;
        events = medium.events;
        key = Draws.key(medium.key, site.id());
    }

    public void listen() {
        sleepAfterSending = false;
        if (!awake) {
            awake = true;
            awakeFromUs = events.nowUs() + Phy.WAKE_US;
            listeningFromUs = awakeFromUs;
            battery.enter(Battery.State.LISTEN);
        }
    }

    public void sleep() {
        if (transmission != null) {
            sleepAfterSending = true;
        } else {
            shutDown(Battery.State.SLEEP);
        }
    }

    public void switchOff() {
        abort();
        shutDown(Battery.State.OFF);
    }

    public void tune(int next) {
        if (next != channel) {
            channel = next;
            locked = null;
            listeningFromUs = Math.max(listeningFromUs, events.nowUs() + Phy.TURNAROUND_US);
            medium.resense(this);
        }
    }

    public int channel() {
        return channel;
    }

    public boolean isAwake() {
        return awake;
    }

    public boolean isReceiving() {
        return locked != null;
    }

    public boolean isTransmitting() {
        return transmission != null;
    }

    public boolean isChannelClear() {
        long nowUs = events.nowUs();
        return transmission == null
                && listeningFromUs <= nowUs
                && sensedUntilUs <= nowUs - Phy.CCA_US
                && !medium.isNoisy(this);
    }

    /** How long ago it last sensed energy while it listened, up to a limit. */
    public long quietUs(long atMostUs) {
        long nowUs = events.nowUs();
        long fromUs = Math.max(listeningFromUs, nowUs - atMostUs);
        if (fromUs > nowUs) {
            return atMostUs;
        }
        long busyUntilUs = Math.max(sensedUntilUs, medium.noisyUntilUs(this, fromUs));
        return busyUntilUs > fromUs ? Math.max(0, nowUs - busyUntilUs) : atMostUs;
    }

    /** Turns round and sends a frame, or noise if it is null. The radio must not be sending. */
    public void transmit(@Nullable Frame frame, long durationUs, double dbm) {
        listen();
        PowerLevel level = level(dbm);
        long startUs = Math.max(events.nowUs(), awakeFromUs) + Phy.TURNAROUND_US;
        transmission = new Transmission(
                level.footprint, channel, startUs, startUs + durationUs, Draws.key(key, startUs), frame);
        if (!medium.isFullDuplex()) {
            listeningFromUs = NEVER;
            locked = null;
        }
        battery.enterTransmit(level.drawMw);
        events.schedule(firstBit, startUs);
    }

    /** Cuts off what is being sent. Nobody receives it, and the listener hears no more of it. */
    public void abort() {
        Transmission cut = transmission;
        if (cut != null) {
            cut.frame = null;
            if (lastBit.isScheduled()) {
                medium.end(cut);
            }
            firstBit.cancel();
            lastBit.cancel();
            turnRound();
        }
    }

    public void reportFrameStarts(boolean on) {
        reportsFrameStarts = on;
    }

    void lock(Transmission begun) {
        locked = begun;
        if (reportsFrameStarts) {
            events.schedule(delimiter, begun.startUs + (Phy.HEADER_BYTES - 1) * Phy.BYTE_US);
        }
    }

    private void reportFrameStart() {
        if (locked != null) {
            listener.frameBegins();
        }
    }

    boolean unlock(Transmission ended) {
        if (locked != ended) {
            return false;
        }
        locked = null;
        return true;
    }

    private void beginTransmission() {
        Transmission current = Objects.requireNonNull(transmission);
        medium.begin(current);
        // A frame that ends at the instant when another begins must not collide with it.
        events.scheduleFirst(lastBit, current.endUs);
        if (current.frame != null) {
            listener.sending(current.frame);
        }
    }

    private void endTransmission() {
        medium.end(Objects.requireNonNull(transmission));
        turnRound();
        listener.sent();
    }

    private void turnRound() {
        transmission = null;
        if (sleepAfterSending) {
            shutDown(Battery.State.SLEEP);
        } else {
            listeningFromUs = Math.min(listeningFromUs, events.nowUs() + Phy.TURNAROUND_US);
            battery.enter(Battery.State.LISTEN);
        }
    }

    private void shutDown(Battery.State state) {
        awake = false;
        sleepAfterSending = false;
        listeningFromUs = NEVER;
        locked = null;
        battery.enter(state);
    }

    private PowerLevel level(double dbm) {
        long epoch = medium.epoch(this);
        if (epoch != levelsEpoch) {
            levelsEpoch = epoch;
            levels.clear();
            latestLevel = null;
        }
        if (latestLevel == null || latestLevel.dbm != dbm) {
            latestLevel = lookUp(dbm);
        }
        return latestLevel;
    }

    private PowerLevel lookUp(double dbm) {
        for (int i = 0; i < levels.size(); i++) {
            if (levels.get(i).dbm == dbm) {
                return levels.get(i);
            }
        }
        if (levels.size() == MAX_POWER_LEVELS) {
            levels.clear();
        }
        PowerLevel level = new PowerLevel(dbm, Cc2420.transmitMw(dbm), medium.footprint(this, dbm));
        levels.add(level);
        return level;
    }
}
