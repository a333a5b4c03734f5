package org.motebed.engine.medium;

import org.motebed.engine.spec.RadioModel;
import org.motebed.engine.spec.Site;

/** Which pairs of nodes a radio model joins by a usable link: the ground truth behind "neighbour" and "reachable". */
public interface Links {
    /**
     * Whether two nodes are neighbours at the scenario's power: within range of a disk, or, under the other models, able to
     * exchange at least half of their longest frames in each direction on a quiet channel.
     */
    boolean joins(Site a, Site b);

    /** No link is longer than this, in metres. */
    double reach();

    static Links of(RadioModel model, long seed) {
        if (model instanceof RadioModel.LogDistance logDistance) {
            return new PathLoss(logDistance, seed);
        }
        if (model instanceof RadioModel.Noisy noisy) {
            return new PathLoss(noisy.paths(), seed);
        }
        if (model instanceof RadioModel.Trace trace) {
            return new TraceLinks(trace, 0);
        }
        double range = model instanceof RadioModel.UnitDisk disk ? disk.range() : ((RadioModel.Ideal) model).range();
        return new Links() {
            @Override
            public boolean joins(Site a, Site b) {
                return a.distanceTo(b) <= range;
            }

            @Override
            public double reach() {
                return range;
            }
        };
    }
}
