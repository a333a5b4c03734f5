package org.motebed.engine.medium;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.motebed.api.frame.Signal;

/**
 * The radios that one sender affects at one power. The first {@code signals.length} of them can receive it.
 */
class Footprint {
    final Transceiver[] radios;

    /** For each radio: milliwatts under path loss, the chance of reception on a disk. */
    final double[] strengths;

    final Signal[] signals;

    Footprint(List<Entry> entries) {
        List<Entry> ordered = entries.stream()
                .sorted(Comparator.comparing(entry -> entry.signal() == null))
                .toList();
        radios = ordered.stream().map(Entry::radio).toArray(Transceiver[]::new);
        strengths = ordered.stream().mapToDouble(Entry::strength).toArray();
        signals = ordered.stream().map(Entry::signal).filter(Objects::nonNull).toArray(Signal[]::new);
    }

    /** One affected radio; it has no signal if it is only disturbed. */
    record Entry(
            Transceiver radio, double strength, @Nullable Signal signal) {}

    /** The place of a radio, or -1. */
    int placeOf(Transceiver radio) {
        return Arrays.asList(radios).indexOf(radio);
    }
}
