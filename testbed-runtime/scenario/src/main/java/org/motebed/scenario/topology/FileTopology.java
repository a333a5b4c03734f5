package org.motebed.scenario.topology;

import java.util.List;
import java.util.Optional;
import org.motebed.engine.spec.Site;
import org.motebed.scenario.formats.Contents;
import org.motebed.scenario.formats.Formats;
import org.motebed.scenario.yaml.Fields;
import org.motebed.scenario.yaml.Value;

/** The nodes of a file of the user's. */
final class FileTopology implements TopologyType {
    @Override
    public String name() {
        return "file";
    }

    @Override
    public List<String> keys() {
        return List.of("file");
    }

    @Override
    public Optional<Contents> file(Fields fields) {
        Value named = fields.require("file");
        Contents contents = Formats.any(named);
        if (contents.noise().isPresent()) {
            throw named.error("this is " + contents.kind() + ", which has no nodes; name it as radio.noise");
        }
        return Optional.of(contents);
    }

    @Override
    public List<Site> place(Fields fields, SinkChoice sink, Surroundings surroundings) {
        return surroundings.file().orElseThrow().sites();
    }
}
