package org.motebed.engine.metrics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** When nodes that have been neighbours last ceased to be. Nodes are known by their index. */
final class Partings {
    private final Map<Integer, Map<Integer, Long>> partedUs = new HashMap<>();

    /** Notes the links that one graph has and the next lacks. Neighbours must be ascending. */
    void note(int[][] before, int[][] after, long nowUs) {
        for (int node = 0; node < before.length; node++) {
            for (int other : before[node]) {
                if (Arrays.binarySearch(after[node], other) < 0) {
                    partedUs.computeIfAbsent(node, any -> new HashMap<>()).put(other, nowUs);
                }
            }
        }
    }

    /** A node's present neighbours, and the others that were still neighbours after an instant of their own. */
    int[] met(int node, int[] present, IntToLongFunction sinceUs) {
        Map<Integer, Long> parted = partedUs.get(node);
        if (parted == null) {
            return present;
        }
        IntStream former = parted.entrySet().stream()
                .filter(parting -> parting.getValue() > sinceUs.applyAsLong(parting.getKey()))
                .mapToInt(Map.Entry::getKey);
        return IntStream.concat(Arrays.stream(present), former).distinct().toArray();
    }
}
