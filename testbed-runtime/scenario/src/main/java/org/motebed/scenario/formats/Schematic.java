package org.motebed.scenario.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.motebed.api.RandomStream;
import org.motebed.engine.random.SeededStream;
import org.motebed.engine.spec.LinkTrace;
import org.motebed.engine.spec.Site;

/**
 * Positions for the map of a trace that has none: the better a link, the shorter it is drawn. It lowers the stress by
 * stochastic gradient descent (Zheng, Pawar and Goodman, 2019), over the links and the paths from a few pivots.
 */
final class Schematic {
    private static final int LINKS_PER_NODE = 12;
    private static final int PIVOTS = 50;
    private static final int ROUNDS = 30;
    private static final double SHORTEST = 10;

    private record Span(int from, int to, double length) {}

    private final int count;
    private final List<Span> spans = new ArrayList<>();
    private final List<List<Span>> adjacent = new ArrayList<>();
    private final RandomStream random = SeededStream.of(0, "schematic");

    private Schematic(List<Integer> ids, LinkTrace trace) {
        count = ids.size();
        Map<Integer, Integer> places = new HashMap<>();
        for (int id : ids) {
            places.put(id, adjacent.size());
            adjacent.add(new ArrayList<>());
        }
        for (int from = 0; from < count; from++) {
            for (Span span : bestLinks(from, ids.get(from), trace, places)) {
                spans.add(span);
                adjacent.get(from).add(span);
                adjacent.get(span.to).add(new Span(span.to, from, span.length));
            }
        }
    }

    static List<Site> of(List<Integer> ids, LinkTrace trace) {
        Schematic schematic = new Schematic(ids, trace);
        double[][] axes = schematic.relax(schematic.addPaths());
        double leastX = Arrays.stream(axes[0]).min().orElseThrow();
        double leastY = Arrays.stream(axes[1]).min().orElseThrow();
        return IntStream.range(0, ids.size())
                .mapToObj(i -> new Site(
                        ids.get(i),
                        Math.round(10 * (axes[0][i] - leastX)) / 10.0,
                        Math.round(10 * (axes[1][i] - leastY)) / 10.0))
                .toList();
    }

    /** Each link counts with the channel on which it is best at the start. */
    private static List<Span> bestLinks(int from, int id, LinkTrace trace, Map<Integer, Integer> places) {
        Map<Integer, Double> lengths = new HashMap<>();
        for (int channel : trace.channels()) {
            for (LinkTrace.Link link : trace.from(id, channel, 0)) {
                double length = SHORTEST + Math.max(0, -50 - link.rssiDbm()) + SHORTEST * (1 - link.ratio());
                if (link.ratio() > 0) {
                    lengths.merge(places.get(link.to()), length, Math::min);
                }
            }
        }
        return lengths.entrySet().stream()
                .map(link -> new Span(from, link.getKey(), link.getValue()))
                .sorted(Comparator.comparingDouble(Span::length).thenComparingInt(Span::to))
                .limit(LINKS_PER_NODE)
                .toList();
    }

    /** Adds the paths from pivots that lie far apart, and gives the longest. Parts without a path keep that far apart. */
    private double addPaths() {
        double[] toNearestPivot = new double[count];
        Arrays.fill(toNearestPivot, Double.POSITIVE_INFINITY);
        List<Span> paths = new ArrayList<>();
        int pivot = 0;
        for (int round = 0; round < Math.min(PIVOTS, count); round++) {
            double[] lengths = pathsFrom(pivot);
            int farthest = 0;
            for (int node = 0; node < count; node++) {
                if (node != pivot) {
                    paths.add(new Span(pivot, node, lengths[node]));
                }
                toNearestPivot[node] = Math.min(toNearestPivot[node], lengths[node]);
                farthest = toNearestPivot[node] > toNearestPivot[farthest] ? node : farthest;
            }
            pivot = farthest;
        }
        double longest = paths.stream()
                .mapToDouble(Span::length)
                .filter(Double::isFinite)
                .max()
                .orElse(SHORTEST);
        paths.forEach(path -> spans.add(new Span(path.from, path.to, Math.min(path.length, longest))));
        return longest;
    }

    private double[] pathsFrom(int pivot) {
        double[] lengths = new double[count];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
        lengths[pivot] = 0;
        Queue<Span> open = new PriorityQueue<>(Comparator.comparingDouble(Span::length));
        open.add(new Span(pivot, pivot, 0));
        while (!open.isEmpty()) {
            Span path = open.remove();
            for (Span link : path.length > lengths[path.to] ? List.<Span>of() : adjacent.get(path.to)) {
                if (path.length + link.length < lengths[link.to]) {
                    lengths[link.to] = path.length + link.length;
                    open.add(new Span(pivot, link.to, lengths[link.to]));
                }
            }
        }
        return lengths;
    }

    private double[][] relax(double longest) {
        double[] xs =
                IntStream.range(0, count).mapToDouble(i -> random.nextDouble()).toArray();
        double[] ys =
                IntStream.range(0, count).mapToDouble(i -> random.nextDouble()).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            // The step falls from one that settles the longest span at once to a tenth of that for the shortest.
            double step = longest
                    * longest
                    * StrictMath.pow(0.1 * SHORTEST * SHORTEST / (longest * longest), round / (ROUNDS - 1.0));
            for (int i = 0; i < spans.size(); i++) {
                Collections.swap(spans, i, i + random.nextInt(spans.size() - i));
                Span span = spans.get(i);
                double dx = xs[span.from] - xs[span.to];
                double dy = ys[span.from] - ys[span.to];
                double distance = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                double pull = Math.min(1, step / (span.length * span.length)) * (distance - span.length) / distance / 2;
                xs[span.from] -= pull * dx;
                ys[span.from] -= pull * dy;
                xs[span.to] += pull * dx;
                ys[span.to] += pull * dy;
            }
        }
        return new double[][] {xs, ys};
    }
}
