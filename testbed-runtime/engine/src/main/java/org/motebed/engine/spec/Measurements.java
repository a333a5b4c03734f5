package org.motebed.engine.spec;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Collects the measurements of a {@link LinkTrace} in any order. The earliest is at time 0. */
public final class Measurements {
    /** Fewer than 2^21, so that a row's number fits into a long beside its sort key. */
    public static final int MAX_ROWS = 2_000_000;

    private static final int ROW_BITS = 21;
    private static final long US_PER_MS = 1_000;

    /** A sender's burst on a channel has been reported by all its receivers after this long. */
    private static final long BURST_MS = 30_000;

    private final Map<Integer, LinkTrace.Floor> floors = new HashMap<>();
    private final Map<Long, Long> firstMsBySender = new HashMap<>();
    private final Map<Long, Long> lastMsBySender = new HashMap<>();
    private long[] series = new long[0];
    private long[] timesMs = new long[0];
    private float[] rssiDbm = new float[0];
    private float[] ratios = new float[0];
    private int rows;
    private int repeats;
    private int lapsed;

    public int rows() {
        return rows;
    }

    /** How many rows {@link #toTrace} found to repeat the link, channel and time of another. */
    public int repeats() {
        return repeats;
    }

    /** How many links {@link #toTrace} found to work in their last row, but missing from a later burst of their sender. */
    public int lapsed() {
        return lapsed;
    }

    /** Adds a row, if there are fewer than {@link #MAX_ROWS}. Rows must lie within a century of each other. */
    public Measurements add(long timeMs, int from, int to, int channel, double dbm, double ratio) {
        if (rows == series.length) {
            int room = Math.min(MAX_ROWS, 2 * rows + 64);
            series = Arrays.copyOf(series, room);
            timesMs = Arrays.copyOf(timesMs, room);
            rssiDbm = Arrays.copyOf(rssiDbm, room);
            ratios = Arrays.copyOf(ratios, room);
        }
        series[rows] = LinkTrace.series(from, to, channel);
        timesMs[rows] = timeMs;
        rssiDbm[rows] = (float) dbm;
        ratios[rows] = (float) ratio;
        lastMsBySender.merge(senderOnChannel(series[rows]), timeMs, Math::max);
        firstMsBySender.merge(senderOnChannel(series[rows++]), timeMs, Math::min);
        return this;
    }

    /** Sets a node's own noise, and tells whether it had none before. */
    public boolean setFloor(int id, LinkTrace.Floor floor) {
        return floors.put(id, floor) == null;
    }

    /**
     * A campaign visits senders and channels in turn, which takes hours, so what a sender's first burst on a channel
     * found holds from the start. Of rows for one link, channel and time, the last counts.
     */
    public LinkTrace toTrace(DataFile file, LinkTrace.Kind kind) {
        long startMs = Arrays.stream(timesMs, 0, rows).min().orElse(0);
        int[] order = sortedRows(startMs);
        long[] sortedSeries = new long[rows];
        long[] sortedUs = new long[rows];
        float[] sortedDbm = new float[rows];
        float[] sortedRatios = new float[rows];
        repeats = 0;
        lapsed = 0;
        for (int at = 0; at < rows; at++) {
            int row = order[at];
            boolean first = at == 0 || sortedSeries[at - 1] != series[row];
            boolean repeat = !first && timesMs[order[at - 1]] == timesMs[row];
            repeats += repeat ? 1 : 0;
            boolean last = at == rows - 1 || series[order[at + 1]] != series[row];
            long silentMs = lastMsBySender.getOrDefault(senderOnChannel(series[row]), 0L) - timesMs[row];
            lapsed += last && ratios[row] > 0 && silentMs >= BURST_MS ? 1 : 0;
            boolean fromTheStart = (first || (repeat && sortedUs[at - 1] == 0))
                    && timesMs[row] - firstMsBySender.getOrDefault(senderOnChannel(series[row]), 0L) < BURST_MS;
            sortedSeries[at] = series[row];
            sortedUs[at] = fromTheStart ? 0 : (timesMs[row] - startMs) * US_PER_MS;
            sortedDbm[at] = rssiDbm[row];
            sortedRatios[at] = ratios[row];
        }
        return new LinkTrace(file, kind, floors, sortedSeries, sortedUs, sortedDbm, sortedRatios);
    }

    /** By series, then by time, then as added. */
    private int[] sortedRows(long startMs) {
        long[] keys = new long[rows];
        Arrays.setAll(keys, row -> (timesMs[row] - startMs) << ROW_BITS | row);
        int[] byTime = sortAndUnpack(keys);
        Arrays.setAll(keys, rank -> series[byTime[rank]] << ROW_BITS | rank);
        return Arrays.stream(sortAndUnpack(keys)).map(rank -> byTime[rank]).toArray();
    }

    private static int[] sortAndUnpack(long[] keys) {
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToInt(key -> (int) (key & ((1 << ROW_BITS) - 1)))
                .toArray();
    }

    private static long senderOnChannel(long series) {
        return LinkTrace.series(LinkTrace.senderOf(series), 0, LinkTrace.channelOf(series));
    }
}
