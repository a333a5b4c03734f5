package org.motebed.engine.traffic;

import java.util.function.BooleanSupplier;
import org.motebed.api.Time;
import org.motebed.engine.event.Event;
import org.motebed.engine.node.Node;
import org.motebed.engine.node.World;
import org.motebed.engine.spec.Traffic;
import org.motebed.engine.timeline.Selection;

/** Starts a scenario's traffic. */
public final class Applications {
    private static final int SAMPLE_BYTES = 12;
    private static final double REPORT_THRESHOLD = 10;
    private static final long UPDATE_INTERVAL_US = Time.millis(500);

    private final World world;
    private final Traffic traffic;

    private Applications(World world) {
        this.world = world;
        traffic = world.scenario.traffic();
    }

    public static void deploy(World world) {
        Applications applications = new Applications(world);
        if (applications.traffic.type() != Traffic.Type.NONE) {
            world.events.schedule(Event.of(applications::begin), applications.traffic.startUs());
        }
    }

    private void begin() {
        Bridge bridge = traffic.type() == Traffic.Type.BRIDGE ? new Bridge(world.scenario) : null;
        for (Node node : new Selection(world).select(traffic.sources(), node -> true, "sources")) {
            new Source(world, node, bridge == null ? () -> true : batches(bridge, node)).begin();
        }
        floodUpdate(traffic.updateBytes());
    }

    /** Samples the bridge at each call, and tells when a packet's worth of strong samples is together. */
    private BooleanSupplier batches(Bridge bridge, Node node) {
        int batch = Math.max(1, traffic.payloadBytes() / SAMPLE_BYTES);
        long[] strongSamples = {0};
        return () -> bridge.vibration(node.account.site(), world.events.nowUs()) > REPORT_THRESHOLD
                && ++strongSamples[0] % batch == 0;
    }

    private void floodUpdate(int bytesLeft) {
        if (bytesLeft > 0 && world.events.nowUs() < traffic.stopUs()) {
            world.node(world.scenario.topology().sink())
                    .ifPresent(sink -> sink.floodUpdate(Math.min(bytesLeft, traffic.payloadBytes())));
            world.events.schedule(
                    Event.of(() -> floodUpdate(bytesLeft - traffic.payloadBytes())),
                    world.events.nowUs() + UPDATE_INTERVAL_US);
        }
    }
}
