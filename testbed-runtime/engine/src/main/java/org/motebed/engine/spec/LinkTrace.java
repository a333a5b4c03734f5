package org.motebed.engine.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Measured directed links. Each measurement holds until the next one of its link and channel. */
public final class LinkTrace {
    /** The channel of a measurement that holds on all. */
    public static final int ANY_CHANNEL = 0;

    private static final int CHANNEL_BITS = 5;
    private static final int ID_BITS = 16;

    /** What was measured, which decides how a frame is received. */
    public enum Kind {
        /** Signal strengths alone, as in TOSSIM: noise and the error curve give the chance of reception. */
        GAINS,
        /** Delivery ratios too, as in K7. They contain the noise, so only other senders lower them. */
        RATIOS,
        /** Cooja's directed graph: ratios, and frames that overlap at a radio destroy each other. */
        GRAPH
    }

    /** A link at one time, for a sender at 0 dBm. */
    public record Link(int to, double rssiDbm, double ratio) {}

    /** A node's own noise, which is uniform within the spread on either side of the floor. */
    public record Floor(double dbm, double spreadDb) {}

    private final DataFile file;
    private final Kind kind;
    private final Map<Integer, Floor> floors;

    // One entry for each measurement, sorted by series and then by time.
    private final long[] series;
    private final long[] timesUs;
    private final float[] rssiDbm;
    private final float[] ratios;

    private final long[] changesUs;
    private final List<Integer> channels;
    private final BitSet nodes = new BitSet();

    LinkTrace(
            DataFile file,
            Kind kind,
            Map<Integer, Floor> floors,
            long[] series,
            long[] timesUs,
            float[] rssiDbm,
            float[] ratios) {
        this.file = file;
        this.kind = kind;
        this.floors = Map.copyOf(floors);
        this.series = series;
        this.timesUs = timesUs;
        this.rssiDbm = rssiDbm;
        this.ratios = ratios;
        changesUs = Arrays.stream(timesUs).sorted().distinct().toArray();
        channels = Arrays.stream(series)
                .mapToInt(LinkTrace::channelOf)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        for (long key : series) {
            nodes.set(senderOf(key));
            nodes.set(receiverOf(key));
        }
    }

    /** The key of one link's measurements on one channel. It sorts by sender, receiver and channel. */
    static long series(int from, int to, int channel) {
        return ((long) from << ID_BITS | to) << CHANNEL_BITS | channel;
    }

    static int channelOf(long series) {
        return (int) (series & ((1 << CHANNEL_BITS) - 1));
    }

    static int senderOf(long series) {
        return (int) (series >> (CHANNEL_BITS + ID_BITS));
    }

    private static int receiverOf(long series) {
        return (int) (series >> CHANNEL_BITS) & ((1 << ID_BITS) - 1);
    }

    public DataFile file() {
        return file;
    }

    public Kind kind() {
        return kind;
    }

    /** The channels that have measurements, ascending, with {@link #ANY_CHANNEL} if some hold on all. */
    public List<Integer> channels() {
        return channels;
    }

    /** The ids of the nodes that have a link, ascending. */
    public List<Integer> nodes() {
        return nodes.stream().boxed().toList();
    }

    public boolean covers(int channel) {
        return channels.isEmpty() || channels.contains(ANY_CHANNEL) || channels.contains(channel);
    }

    public Optional<Floor> floor(int id) {
        return Optional.ofNullable(floors.get(id));
    }

    /** The links that leave a node, by ascending receiver. */
    public List<Link> from(int id, int channel, long timeUs) {
        List<Link> links = new ArrayList<>();
        int row = rowAfter(series(id, 0, 0), -1);
        while (row < series.length && senderOf(series[row]) == id) {
            int to = receiverOf(series[row]);
            link(id, to, channel, timeUs).ifPresent(links::add);
            row = rowAfter(series(id, to + 1, 0), -1);
        }
        return links;
    }

    /** The later of the measurements on this channel and on all, if there is one by then. */
    public Optional<Link> link(int from, int to, int channel, long timeUs) {
        int own = latest(series(from, to, channel), timeUs);
        int shared = latest(series(from, to, ANY_CHANNEL), timeUs);
        int row = own < 0 || (shared >= 0 && timesUs[shared] > timesUs[own]) ? shared : own;
        return row < 0 ? Optional.empty() : Optional.of(new Link(to, rssiDbm[row], ratios[row]));
    }

    /** A number that changes whenever any link does. */
    public int changesBy(long timeUs) {
        int at = Arrays.binarySearch(changesUs, timeUs);
        return at < 0 ? -at - 1 : at + 1;
    }

    /** The instants at which a link on a channel changes, ascending. */
    public long[] changesUs(int channel) {
        return IntStream.range(0, series.length)
                .filter(row -> channelOf(series[row]) == channel || channelOf(series[row]) == ANY_CHANNEL)
                .mapToLong(row -> timesUs[row])
                .sorted()
                .distinct()
                .toArray();
    }

    private int latest(long key, long timeUs) {
        int row = rowAfter(key, timeUs) - 1;
        return row >= 0 && series[row] == key ? row : -1;
    }

    private int rowAfter(long key, long timeUs) {
        int low = 0;
        int high = series.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (series[middle] < key || (series[middle] == key && timesUs[middle] <= timeUs)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LinkTrace trace && file.equals(trace.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
