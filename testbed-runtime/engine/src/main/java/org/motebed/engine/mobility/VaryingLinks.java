package org.motebed.engine.mobility;

import java.util.Arrays;
import org.motebed.engine.medium.TraceLinks;
import org.motebed.engine.node.World;
import org.motebed.engine.spec.RadioModel;

/** Keeps the metrics' graph in step with a trace. The medium reads the trace by itself. */
final class VaryingLinks implements Changes {
    private final World world;
    private final RadioModel.Trace model;
    private final long[] changesUs;
    private int applied;

    VaryingLinks(World world, RadioModel.Trace model) {
        this.world = world;
        this.model = model;
        changesUs = Arrays.stream(model.links().changesUs(model.channel()))
                .map(traceUs -> traceUs - model.offsetUs())
                .filter(runUs -> runUs > 0)
                .toArray();
    }

    @Override
    public long nextUs() {
        return applied < changesUs.length ? changesUs[applied] : NEVER;
    }

    @Override
    public void advanceTo(long timeUs) {
        if (nextUs() <= timeUs) {
            while (nextUs() <= timeUs) {
                applied++;
            }
            world.metrics.census.change(world.scenario.topology().sites(), new TraceLinks(model, timeUs));
        }
    }
}
