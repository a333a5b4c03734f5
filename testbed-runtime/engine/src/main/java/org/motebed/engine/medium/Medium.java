package org.motebed.engine.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.motebed.engine.energy.Battery;
import org.motebed.engine.event.EventQueue;
import org.motebed.engine.random.Draws;
import org.motebed.engine.spec.RadioModel;
import org.motebed.engine.spec.Site;

/** Carries transmissions between the transceivers of a run. Each visits only the radios that it can affect. */
public abstract class Medium {
    static final int MAX_LQI = 255;

    final EventQueue events;
    final long key;
    private final List<Site> sites;
    private final Transceiver[] radios;
    private final List<Transmission> onAir = new ArrayList<>();
    private SiteIndex index;
    private long moves;

    Medium(EventQueue events, List<Site> sites, long seed) {
        this.events = events;
        this.sites = sites;
        key = Draws.key(seed, "medium");
        index = new SiteIndex(sites);
        radios = new Transceiver[sites.size()];
    }

    public static Medium of(RadioModel model, EventQueue events, List<Site> sites, long seed) {
        if (model instanceof RadioModel.LogDistance logDistance) {
            return new LogDistanceMedium(logDistance, events, sites, seed);
        }
        if (model instanceof RadioModel.Noisy noisy) {
            return new NoisyMedium(noisy.paths(), noisy.noise(), events, sites, seed);
        }
        if (model instanceof RadioModel.Trace trace) {
            return new TraceMedium(trace, events, sites, seed);
        }
        if (model instanceof RadioModel.UnitDisk disk) {
            return new UnitDiskMedium(disk, events, sites, seed);
        }
        return new IdealMedium((RadioModel.Ideal) model, events, sites, seed);
    }

    /** Makes the radio of the site at an index. Every site needs one before anything is sent. */
    public Transceiver attach(int siteIndex, Battery battery, Transceiver.Listener listener) {
        radios[siteIndex] = new Transceiver(this, siteIndex, sites.get(siteIndex), battery, listener);
        return radios[siteIndex];
    }

    /** Puts the radios at new places. A transmission that has begun keeps the radios and strengths that it had. */
    public final void move(List<Site> places) {
        index = new SiteIndex(places);
        moves++;
        for (Transceiver radio : radios) {
            radio.site = places.get(radio.index);
        }
    }

    /** A sender's footprints hold as long as this stays the same. */
    long epoch(Transceiver sender) {
        return moves;
    }

    /** Whether noise keeps a radio's channel busy now. */
    boolean isNoisy(Transceiver radio) {
        return false;
    }

    /** The end of the latest noise that has kept a radio's channel busy since an instant, or else that instant. */
    long noisyUntilUs(Transceiver radio, long fromUs) {
        return fromUs;
    }

    final Transceiver radio(int siteIndex) {
        return radios[siteIndex];
    }

    final Stream<Transceiver> around(Transceiver sender, double radius) {
        return Arrays.stream(index.within(sender.index, radius)).mapToObj(near -> radios[near]);
    }

    final void begin(Transmission transmission) {
        transmission.placeOnAir = onAir.size();
        onAir.add(transmission);
        began(transmission);
    }

    /** Ends a transmission, on time or early, and delivers it. */
    final void end(Transmission transmission) {
        Transmission last = onAir.remove(onAir.size() - 1);
        if (last != transmission) {
            last.placeOnAir = transmission.placeOnAir;
            onAir.set(last.placeOnAir, last);
        }
        ended(transmission);
    }

    /** Works out afresh what a radio senses, as after a change of channel. */
    final void resense(Transceiver radio) {
        radio.sensedUntilUs = Math.min(radio.sensedUntilUs, events.nowUs());
        radio.disturbedUntilUs = 0;
        radio.powerMw = 0;
        radio.signalCount = 0;
        for (Transmission transmission : onAir) {
            int place = transmission.channel == radio.channel ? transmission.footprint.placeOf(radio) : -1;
            if (place >= 0) {
                sense(transmission, place);
            }
        }
    }

    /** Whether a radio can still receive while it sends. */
    boolean isFullDuplex() {
        return false;
    }

    abstract Footprint footprint(Transceiver sender, double txPowerDbm);

    /** Adds a transmission's energy to the radio at one place of its footprint. */
    abstract void sense(Transmission transmission, int place);

    abstract void began(Transmission transmission);

    abstract void ended(Transmission transmission);
}
