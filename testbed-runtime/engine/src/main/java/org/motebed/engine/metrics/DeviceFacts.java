package org.motebed.engine.metrics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.motebed.api.Time;
import org.motebed.api.routing.Packet;
import org.motebed.engine.result.Tree;
import org.motebed.engine.spec.Devices;

/** What a run with real radios knows in place of a model's ground truth, and what it has had from outside. */
public final class DeviceFacts {
    /** Copies of a packet come within this time. A sender that restarts uses its serial numbers again. */
    private static final long COPY_MEMORY_US = Time.seconds(30);

    private static final int MAX_REMEMBERED = 65_536;

    private final Devices devices;
    private final Map<Account, BitSet> heardBy = new HashMap<>();
    private final Map<Long, Long> arrivalsUs = new LinkedHashMap<>();
    private final SortedMap<Integer, Long> packetsByOrigin = new TreeMap<>();
    private Consumer<Tree.Builder> more = summary -> {};
    private long outsideFrames;
    private long foreignFrames;
    private long withheldFrames;

    DeviceFacts(Devices devices) {
        this.devices = devices;
    }

    /** One node's device has heard another's. */
    public void heard(Account hearer, Account sender) {
        heardBy.computeIfAbsent(hearer, any -> new BitSet()).set(sender.index);
    }

    public void outsideFrame() {
        outsideFrames++;
    }

    public void foreignFrame() {
        foreignFrames++;
    }

    public void withheldFrame() {
        withheldFrames++;
    }

    public void describeAlso(Consumer<Tree.Builder> writer) {
        more = writer;
    }

    boolean hasExternalNodes() {
        return !devices.external().isEmpty();
    }

    /** Those that the model joins to a node in the simulated medium, and those that its device has heard. */
    int[] neighbours(Account node, int[] modelled, List<Account> accounts) {
        IntStream simulated = Arrays.stream(modelled)
                .filter(other -> devices.isSimulated(node.site.id())
                        && devices.isSimulated(accounts.get(other).site.id()));
        return IntStream.concat(simulated, heardBy.getOrDefault(node, new BitSet()).stream())
                .distinct()
                .toArray();
    }

    /** A packet whose origin this process does not run has reached its destination here. */
    void arrived(Packet packet, long nowUs) {
        Long lastUs = arrivalsUs.remove(packet.id());
        arrivalsUs.put(packet.id(), nowUs);
        if (arrivalsUs.size() > MAX_REMEMBERED) {
            arrivalsUs.remove(arrivalsUs.keySet().iterator().next());
        }
        if (lastUs == null || nowUs - lastUs > COPY_MEMORY_US) {
            packetsByOrigin.merge(packet.origin(), 1L, Long::sum);
        }
    }

    void describe(Tree.Builder summary) {
        List<Tree> origins = packetsByOrigin.entrySet().stream()
                .map(origin -> Tree.builder()
                        .put("node", origin.getKey())
                        .put("packets", origin.getValue())
                        .build())
                .toList();
        summary.put(
                "outside",
                Tree.builder()
                        .put("frames", outsideFrames)
                        .put("frames_of_other_pans", foreignFrames)
                        .put("frames_withheld", withheldFrames)
                        .put("packets", packetsByOrigin.values().stream().reduce(0L, Long::sum))
                        .put("origins", origins)
                        .build());
        more.accept(summary);
    }
}
