package org.motebed.scenario.topology;

import java.util.List;
import java.util.Optional;
import org.motebed.engine.spec.Site;
import org.motebed.scenario.formats.Contents;
import org.motebed.scenario.yaml.Fields;

/** One value of {@code topology.type}. */
interface TopologyType {
    String name();

    /** Its keys, without {@code type} and {@code sink}. */
    List<String> keys();

    /** Reads the file that it names, if it does. */
    default Optional<Contents> file(Fields fields) {
        return Optional.empty();
    }

    /** At least one node, with distinct ids. The first is the default sink. */
    List<Site> place(Fields fields, SinkChoice sink, Surroundings surroundings);

    /** The sink's id among the nodes that {@link #place} gave. */
    default int sink(List<Site> sites, SinkChoice sink) {
        return sink.among(sites);
    }
}
