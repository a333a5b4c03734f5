package org.motebed.engine.spec;

import java.util.List;

/**
 * The nodes, with distinct ids and where they start, and the id of the sink.
 *
 * @param schematic whether the positions were made up for the map, as for a trace that has none
 */
public record Topology(List<Site> sites, int sink, boolean schematic, Mobility mobility) {
    /** Nodes that stand still at true positions. */
    public Topology(List<Site> sites, int sink) {
        this(sites, sink, false, Mobility.NONE);
    }

    public Topology with(Mobility moves) {
        return new Topology(sites, sink, schematic, moves);
    }
}
