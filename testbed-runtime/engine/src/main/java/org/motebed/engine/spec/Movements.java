package org.motebed.engine.spec;

import java.util.Arrays;
import java.util.Collections;
import java.util.SortedMap;

/** Recorded paths, each for the node at one place in the topology's order. */
public final class Movements {
    /** How a node gets from one point to the next. */
    public enum Style {
        /** At once, as in Cooja; and all begins again when the last point is reached. */
        JUMPS,
        /** In a straight line, as in BonnMotion; and it stays at its last point. */
        LINES
    }

    /** The points of one node: at least one, in order of time. */
    public static final class Track {
        private final long[] timesUs;
        private final double[] xs;
        private final double[] ys;

        /** Takes the arrays over. */
        public Track(long[] timesUs, double[] xs, double[] ys) {
            this.timesUs = timesUs;
            this.xs = xs;
            this.ys = ys;
        }

        public Site first(int id) {
            return new Site(id, xs[0], ys[0]);
        }
    }

    private final DataFile file;
    private final Style style;
    private final SortedMap<Integer, Track> tracks;
    private final long[] instantsUs;
    private final long endUs;

    /** Needs at least one track. */
    public Movements(DataFile file, Style style, SortedMap<Integer, Track> tracks) {
        this.file = file;
        this.style = style;
        this.tracks = Collections.unmodifiableSortedMap(tracks);
        instantsUs = tracks.values().stream()
                .flatMapToLong(track -> Arrays.stream(track.timesUs))
                .sorted()
                .distinct()
                .toArray();
        endUs = instantsUs[instantsUs.length - 1];
    }

    public DataFile file() {
        return file;
    }

    public Style style() {
        return style;
    }

    public SortedMap<Integer, Track> tracks() {
        return tracks;
    }

    /** The time of the last point. */
    public long endUs() {
        return endUs;
    }

    /** About how many instants with a jump a run of some length has. */
    public double jumpsWithin(long durationUs) {
        return endUs == 0 ? 1 : instantsUs.length * ((double) durationUs / endUs);
    }

    /** The first jump after an instant, or {@link Long#MAX_VALUE}. */
    public long jumpAfter(long timeUs) {
        return endUs == 0 ? Long.MAX_VALUE : timeUs - timeUs % endUs + instantsUs[reached(instantsUs, timeUs % endUs)];
    }

    /** Where the node at a place in the topology is at some time, if the topology puts it at {@code home}. */
    public Site at(int index, Site home, long timeUs) {
        Track track = tracks.get(index);
        if (track == null) {
            return home;
        }
        int last = track.timesUs.length - 1;
        if (style == Style.JUMPS) {
            int point = reached(track.timesUs, endUs == 0 ? 0 : timeUs % endUs) - 1;
            if (point < 0 && timeUs < endUs) {
                return home;
            }
            return home.movedTo(track.xs[point < 0 ? last : point], track.ys[point < 0 ? last : point]);
        }
        int next = reached(track.timesUs, timeUs);
        int from = Math.max(0, next - 1);
        if (next == 0 || next > last || timeUs == track.timesUs[from]) {
            return home.movedTo(track.xs[from], track.ys[from]);
        }
        double share = (double) (timeUs - track.timesUs[from]) / (track.timesUs[next] - track.timesUs[from]);
        return home.movedTo(track.xs[from], track.ys[from]).towards(track.xs[next], track.ys[next], share);
    }

    /** How many of some ascending times are not after an instant. */
    private static int reached(long[] timesUs, long timeUs) {
        int low = 0;
        int high = timesUs.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (timesUs[middle] <= timeUs) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Movements movements && file.equals(movements.file);
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }
}
